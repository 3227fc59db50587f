# Prints the number of conjugacy classes of U_9(F_2), as a pc group, and the milliseconds that ConjugacyClasses alone took.
n := 9;;
positions := Concatenation(List([1 .. n - 1], d -> List([1 .. n - d], i -> [i, i + d])));;
free := FreeGroup(IsSyllableWordsFamily, Length(positions));;
collector := SingleCollector(free, List(positions, p -> 2));;
for x in [1 .. Length(positions)] do
  for y in [1 .. Length(positions)] do
    if positions[x][2] = positions[y][1] then
      SetCommutator(collector, Maximum(x, y), Minimum(x, y),
                    GeneratorsOfGroup(free)[Position(positions, [positions[x][1], positions[y][2]])]);
    fi;
  od;
od;
group := GroupByRws(collector);;
IsPGroup(group);;
start := Runtime();;
classes := Length(ConjugacyClasses(group));;
Print(classes, " ", Runtime() - start, "\n");
QUIT;
