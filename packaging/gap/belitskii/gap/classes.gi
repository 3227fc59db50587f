# The conjugacy classes of U_n(q), and their number.

BELITSKII.MaxClasses := 10 ^ 7;

BELITSKII.Size := function(n)
  if not IsPosInt(n) then
    ErrorNoReturn("belitskii: the size must be a positive integer");
  fi;
  return String(n);
end;

InstallGlobalFunction(BelitskiiCounts, function(n, rest...)
  local arguments, answer, convert, q, counts;
  arguments := ["count", BELITSKII.Size(n), "--json"];
  if not IsEmpty(rest) and not IsRecord(rest[1]) then
    Append(arguments, ["--q", String(Remove(rest, 1))]);
  fi;
  answer := BELITSKII.Run(Concatenation(arguments, BELITSKII.Options(rest, ["space", "poset", "cert"])), "");
  q := Indeterminate(Rationals, "q");
  convert := function(numbers)
    local key, result;
    result := rec();
    for key in Intersection(["unipotent", "borel", "indecomposable", "borel_classes"], RecNames(numbers)) do
      result.(key) := numbers.(key);
      if IsList(result.(key)) then
        result.(key) := Sum([1 .. Length(result.(key))], k -> result.(key)[k] * (q - 1) ^ (k - 1), Zero(q));
      fi;
    od;
    return result;
  end;
  counts := convert(answer);
  if IsBound(answer.exceptions) and answer.exceptions <> rec() then
    counts.exceptions := List(Set(RecNames(answer.exceptions), Int), p -> [p, convert(answer.exceptions.(p))]);
  fi;
  return counts;
end);

# The forms under U_n that a table's row stands for. Their arcs have any nonzero weights, and the diagonal scaling
# that makes the other arcs 1 gives the parameters.
BELITSKII.Members := function(row, n, field)
  local arcs, plain, cyclic, component, arc, free, units, conditions, zero, members, values, scaling, d, m, k;
  plain := Concatenation(List(row.partition, chain -> List([2 .. Length(chain)], k -> chain{[k - 1, k]})));
  Append(plain, List(Filtered(row.arcs, arc -> not IsBound(arc.parameter)), arc -> arc.position));
  cyclic := Filtered(row.arcs, arc -> IsBound(arc.parameter));
  arcs := Concatenation(plain, List(cyclic, arc -> arc.position));
  component := [1 .. n] + 0;
  for arc in arcs do
    k := component{arc};
    for d in Positions(component, k[2]) do
      component[d] := k[1];
    od;
  od;
  # A scaling that is constant on each component does nothing, so one vertex of each is fixed.
  free := Filtered([1 .. n], v -> component[v] <> v);
  units := Filtered(AsList(field), x -> not IsZero(x));
  conditions := BELITSKII.Function(List(cyclic, arc -> arc.parameter), List(row.conditions, c -> SplitString(c, "!=")[1]));
  zero := List(row.conditions, c -> not '!' in c);
  members := [];
  for values in Tuples(units, Length(cyclic)) do
    if List(CallFuncList(conditions, values), x -> IsZero(x * One(field))) = zero then
      values := Concatenation(List(plain, arc -> One(field)), values);
      for scaling in Tuples(units, Length(free)) do
        d := ListWithIdenticalEntries(n, One(field));
        d{free} := scaling;
        m := IdentityMat(n, field);
        for k in [1 .. Length(arcs)] do
          m[arcs[k][1], arcs[k][2]] := d[arcs[k][1]] * values[k] / d[arcs[k][2]];
        od;
        Add(members, ImmutableMatrix(field, m));
      od;
    fi;
  od;
  return members;
end;

InstallGlobalFunction(BelitskiiClassRepresentatives, function(n, q)
  local size;
  if not IsPosInt(q) then
    ErrorNoReturn("belitskii: q must be a prime power");
  fi;
  size := BELITSKII.Size(n);
  # U_13(2) is past the limit already, and counting beyond it would take long.
  if n > 12 or BelitskiiCounts(n, q).unipotent > BELITSKII.MaxClasses then
    ErrorNoReturn("belitskii: there are more than ", BELITSKII.MaxClasses, " classes");
  fi;
  return Concatenation(List(BELITSKII.Run(["classify", size, "--all", "--format", "json"], "").rows,
                            row -> BELITSKII.Members(row, n, GF(q))));
end);
