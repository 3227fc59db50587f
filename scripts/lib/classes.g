# Prints the number of conjugacy classes of U_9(F_2), as a pc group, and the milliseconds that ConjugacyClasses alone took.
group := Unitriangular(9).group;;
start := Runtime();;
classes := Length(ConjugacyClasses(group));;
Print(classes, " ", Runtime() - start, "\n");
QUIT;
