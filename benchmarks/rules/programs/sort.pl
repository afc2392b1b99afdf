swap([M,N|Y], [N,M|Y]) :- M > N, !.
swap([X|L], [X|R]) :- swap(L, R).

sorted(L, R) :- ( swap(L, M) -> sorted(M, R) ; R = L ).

numbers(0, []) :- !.
numbers(N, [X|L]) :- X is N * 7919 mod 1009, M is N - 1, numbers(M, L).

digest([], D, D).
digest([X|L], D, R) :- E is (D * 31 + X) mod 1000003, digest(L, E, R).

main(N, R) :- numbers(N, L), sorted(L, S), digest(S, 0, R).
