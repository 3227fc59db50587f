# The conjugacy classes of U_n(q), and their number.

BELITSKII.MaxClasses := 10 ^ 7;

BELITSKII.Size := function(n)
  if not IsPosInt(n) then
    ErrorNoReturn("belitskii: the size must be a positive integer");
  fi;
  return String(n);
end;

# The command's arguments and its input. A type or an algebra stands in the options, in place of n.
BELITSKII.CountCall := function(rest)
  local options, call, name;
  options := rec();
  if not IsEmpty(rest) and IsRecord(Last(rest)) then
    options := ShallowCopy(Remove(rest));
  fi;
  call := rec(arguments := ["count", "--json"], input := "");
  if not IsBound(options.type) and not IsBound(options.algebra) then
    Add(call.arguments, BELITSKII.Size(First(rest, ReturnTrue)));
    Remove(rest, 1);
  fi;
  if not IsEmpty(rest) then
    Append(call.arguments, ["--q", String(Remove(rest, 1))]);
  fi;
  if IsBound(options.by_dimension) and options.by_dimension in [true, false] then
    Add(call.arguments, Concatenation("--by-dimension=", String(options.by_dimension)));
    Unbind(options.by_dimension);
  fi;
  if IsBound(options.algebra) and IsList(options.algebra) and not IsString(options.algebra) then
    Add(call.arguments, "--algebra=-");
    call.input := JoinStringsWithSeparator(List(options.algebra, line -> JoinStringsWithSeparator(Flat([line]), " ")), "\n");
    Unbind(options.algebra);
  fi;
  for name in Intersection(["memory", "threads"], RecNames(options)) do
    options.(name) := String(options.(name));
  od;
  Append(call.arguments, BELITSKII.Options(Concatenation(rest, [options]),
                                           ["space", "poset", "cert", "type", "algebra", "only", "method", "memory", "threads"]));
  return call;
end;

InstallGlobalFunction(BelitskiiCounts, function(rest...)
  local call, answer, q, value, convert, counts;
  call := BELITSKII.CountCall(rest);
  answer := BELITSKII.Run(call.arguments, call.input);
  q := Indeterminate(Rationals, "q");
  if IsBound(answer.q) then
    q := answer.q;
  fi;
  value := function(number)
    if IsRecord(number) then
      return value(number.numerator) / q ^ number.over;
    elif IsList(number) then
      return Sum([1 .. Length(number)], k -> number[k] * (q - 1) ^ (k - 1), Zero(q));
    fi;
    return number;
  end;
  convert := function(numbers)
    local key, result;
    result := rec();
    for key in Intersection(["unipotent", "borel", "indecomposable", "borel_classes"], RecNames(numbers)) do
      result.(key) := value(numbers.(key));
    od;
    if IsBound(numbers.dimensions) then
      result.dimensions := List(Set(RecNames(numbers.dimensions), Int), d -> [d, value(numbers.dimensions.(d))]);
    fi;
    for key in Intersection(["modality", "excluded"], RecNames(numbers)) do
      result.(key) := numbers.(key);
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
