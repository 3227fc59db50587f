# Reduces a matrix over a finite field with belitskii, and checks the conjugator in GAP.
Belitskii := function(matrix, what)
  local program, answer;
  program := Filename(DirectoriesSystemPrograms(), "belitskii");
  answer := "";
  if Process(DirectoryCurrent(), program, InputTextString(String(matrix)), OutputTextString(answer, false),
             ["reduce", "-", "--only", what, "--format", "gap"]) <> 0 then
    Error("belitskii failed");
  fi;
  return EvalString(answer);
end;;

a := [[0, 1, 3, 2], [0, 0, 0, 4], [0, 0, 0, 1], [0, 0, 0, 0]] * One(GF(5));;
c := Belitskii(a, "canonical");;
g := Belitskii(a, "conjugator");;
Display(c);
Print(g * a = c * g, "\n");
QUIT;
