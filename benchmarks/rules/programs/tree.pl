insert(leaf, K, node(leaf, K, leaf)).
insert(node(L, V, R), K, T) :-
    ( K < V -> T = node(M, V, R), insert(L, K, M) ; T = node(L, V, M), insert(R, K, M) ).

grow(0, _, T, T) :- !.
grow(N, K, T, R) :- M is N - 1, J is (K * 48271) mod 2147483647, insert(T, J, U), grow(M, J, U, R).

mirror(leaf, leaf).
mirror(node(L, V, R), node(B, V, A)) :- mirror(L, A), mirror(R, B).

depths(leaf, _, 0).
depths(node(L, _, R), D, S) :- E is D + 1, depths(L, E, A), depths(R, E, B), S is A + B + D.

main(N, R) :- grow(N, 1, leaf, T), mirror(T, U), depths(U, 0, R).
