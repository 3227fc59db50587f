# Makes the manual, as text and HTML, and as PDF if LaTeX has what that needs. Run it in this folder.
LoadPackage("GAPDoc");
arguments := ["doc", "belitskii", [], "belitskii"];
finder := Filename(DirectoriesSystemPrograms(), "kpsewhich");
if finder = fail or Process(DirectoryCurrent(), finder, InputTextNone(), OutputTextNone(), ["fancyvrb.sty"]) <> 0 then
  Add(arguments, "nopdf");
fi;
# GAPDoc's fonts and enumitem would need a far larger installation of LaTeX.
SetGapDocLaTeXOptions(rec(FontPackages := ""));
for line in ["\\usepackage{enumitem}", "\\setdescription{style=nextline}"] do
  GAPDoc2LaTeXProcs.Head := ReplacedString(GAPDoc2LaTeXProcs.Head, line, "");
od;
CallFuncList(MakeGAPDocDoc, arguments);
CopyHTMLStyleFiles("doc");
for name in DirectoryContents("doc") do
  if StartsWith(name, "belitskii.") and name <> "belitskii.xml" then
    RemoveFile(Concatenation("doc/", name));
  fi;
od;
QUIT;
