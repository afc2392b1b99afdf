rule(add(z, Y), Y).
rule(add(s(X), Y), s(add(X, Y))).
rule(fib(z), z).
rule(fib(s(z)), s(z)).
rule(fib(s(s(X))), add(fib(s(X)), fib(X))).

rewrite(T, R) :- rule(T, R).
rewrite(T, R) :- T =.. [F|As], rewrite_one(As, Bs), R =.. [F|Bs].

rewrite_one([A|As], [B|As]) :- rewrite(A, B).
rewrite_one([A|As], [A|Bs]) :- rewrite_one(As, Bs).

nf(T, R) :- ( rewrite(T, U) -> nf(U, R) ; R = T ).

unary(0, z) :- !.
unary(N, s(X)) :- M is N - 1, unary(M, X).

count(z, N, N).
count(s(X), N, R) :- M is N + 1, count(X, M, R).

main(N, R) :- unary(N, X), nf(fib(X), Y), count(Y, 0, R).
