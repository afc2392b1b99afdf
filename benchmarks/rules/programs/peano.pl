add(z, Y, Y).
add(s(X), Y, s(Z)) :- add(X, Y, Z).

fib(z, z).
fib(s(z), s(z)) :- !.
fib(s(s(X)), R) :- fib(s(X), A), fib(X, B), add(A, B, R).

unary(0, z) :- !.
unary(N, s(X)) :- M is N - 1, unary(M, X).

count(z, N, N).
count(s(X), N, R) :- M is N + 1, count(X, M, R).

main(N, R) :- unary(N, X), fib(X, Y), count(Y, 0, R).
