steps(N, S, R) :-
    (   N =:= 1 -> R = S
    ;   N mod 2 =:= 0 -> M is N // 2, T is S + 1, steps(M, T, R)
    ;   M is 3 * N + 1, T is S + 1, steps(M, T, R)
    ).

total(0, S, S) :- !.
total(N, S, R) :- steps(N, S, T), M is N - 1, total(M, T, R).

main(N, R) :- total(N, 0, R).
