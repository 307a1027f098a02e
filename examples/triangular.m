% Lower triangular, with a positive diagonal: a P-matrix.
M = [1 0 0;
     2 1 0;
     2 2 1];
q = [-1; -3; -7];
