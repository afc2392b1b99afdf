app([], L, L).
app([X|K], L, [X|M]) :- app(K, L, M).

rev([], []).
rev([X|L], R) :- rev(L, M), app(M, [X], R).

numbers(0, []) :- !.
numbers(N, [N|L]) :- M is N - 1, numbers(M, L).

digest([], D, D).
digest([X|L], D, R) :- E is (D * 31 + X) mod 1000003, digest(L, E, R).

main(N, R) :- numbers(N, L), rev(L, M), digest(M, 0, R).
