# U_n(F_2) as a pc group, with one generator for each of the positions.
Unitriangular := function(n)
  local positions, free, collector, x, y, group;
  positions := Concatenation(List([1 .. n - 1], d -> List([1 .. n - d], i -> [i, i + d])));
  free := FreeGroup(IsSyllableWordsFamily, Length(positions));
  collector := SingleCollector(free, List(positions, p -> 2));
  for x in [1 .. Length(positions)] do
    for y in [1 .. Length(positions)] do
      if positions[x][2] = positions[y][1] then
        SetCommutator(collector, Maximum(x, y), Minimum(x, y),
                      GeneratorsOfGroup(free)[Position(positions, [positions[x][1], positions[y][2]])]);
      fi;
    od;
  od;
  group := GroupByRwsNC(collector);
  IsPGroup(group);
  return rec(n := n, positions := positions, group := group);
end;;
