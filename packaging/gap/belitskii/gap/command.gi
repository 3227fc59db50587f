# Calling the command belitskii, and reading its JSON.

# The one that was installed with this package comes before any on the PATH.
BELITSKII.Program := function()
  local beside, path;
  beside := Filename(DirectoriesPackageLibrary("belitskii", "")[1], "../../../../bin");
  path := Filename(Concatenation([Directory(beside)], DirectoriesSystemPrograms()), "belitskii");
  if path = fail then
    ErrorNoReturn("belitskii: the command belitskii is neither beside this package nor on the PATH");
  fi;
  return path;
end;

# These answers have no escapes in their strings, so only their objects differ from GAP's own syntax.
BELITSKII.FromJson := function(text)
  local parts, k;
  parts := SplitString(text, "\"");
  for k in [1, 3 .. Length(parts)] do
    if k > 1 and StartsWith(parts[k], ":") then
      parts[k - 2] := Concatenation(parts[k - 2], "(");
      parts[k] := Concatenation("):=", parts[k]{[2 .. Length(parts[k])]});
    fi;
    parts[k] := ReplacedString(ReplacedString(parts[k], "{", "rec("), "}", ")");
  od;
  return EvalString(JoinStringsWithSeparator(parts, "\""));
end;

# A list of lists as JSON, given a function for an entry's text.
BELITSKII.RowsText := function(rows, text)
  local bracketed;
  bracketed := texts -> Concatenation("[", JoinStringsWithSeparator(texts, ","), "]");
  return bracketed(List(rows, row -> bracketed(List(row, text))));
end;

# A poset may also be a list of pairs, or a matrix of zeros and ones.
BELITSKII.OptionText := function(name, value)
  if name <> "poset" or IsStringRep(value) or not IsDenseList(value) or not ForAll(value, row -> IsDenseList(row) and ForAll(row, IsInt)) then
    return value;
  fi;
  return BELITSKII.RowsText(value, String);
end;

# The arguments for a record of options, such as rec(group := "U"), which is the only entry of `rest`, if any.
BELITSKII.Options := function(rest, allowed)
  local name, value, arguments;
  if Length(rest) > 1 or not ForAll(rest, IsRecord) then
    ErrorNoReturn("belitskii: the last argument must be a record of options");
  fi;
  arguments := [];
  for name in Concatenation(List(rest, RecNames)) do
    value := BELITSKII.OptionText(name, rest[1].(name));
    if not name in allowed or not IsString(value) or value in ["", "-"] then
      ErrorNoReturn("belitskii: the options here are ", JoinStringsWithSeparator(allowed, ", "), ", and each is a string");
    fi;
    Add(arguments, Concatenation("--", name, "=", value));
  od;
  return arguments;
end;

BELITSKII.Run := function(arguments, input)
  local output, stream, status, start;
  output := "";
  stream := OutputTextString(output, false);
  # Process cannot catch standard error. The shell gets the arguments as a list, and never reads them as commands.
  status := Process(DirectoryCurrent(), "/bin/sh", InputTextString(input), stream,
                    Concatenation(["-c", "exec \"$0\" \"$@\" 2>&1", BELITSKII.Program()], arguments));
  CloseStream(stream);
  start := PositionSublist(Concatenation("\n", output), "\n{");
  if not status in [0, 1] or start = fail then
    ErrorNoReturn(ReplacedString(Chomp(output), "belitskii: standard input, ", "belitskii: "));
  fi;
  if start > 1 then
    Info(InfoWarning, 1, output{[1 .. start - 2]});
  fi;
  return BELITSKII.FromJson(output{[start .. Length(output)]});
end;

# From texts of polynomials in these names, a function that gives their values.
BELITSKII.Function := function(names, texts)
  return EvalString(Concatenation("function(", JoinStringsWithSeparator(names, ","), ") return [",
                                  JoinStringsWithSeparator(texts, ","), "]; end"));
end;
