tak(X, Y, Z, R) :-
    (   X =< Y -> R = Z
    ;   X1 is X - 1, tak(X1, Y, Z, A),
        Y1 is Y - 1, tak(Y1, Z, X, B),
        Z1 is Z - 1, tak(Z1, X, Y, C),
        tak(A, B, C, R)
    ).

main(N, R) :- X is 3 * N, Y is 2 * N, tak(X, Y, N, R).
