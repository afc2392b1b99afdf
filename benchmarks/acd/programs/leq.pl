:- use_module(library(chr)).
:- chr_option(debug, off).
:- chr_option(optimize, full).
:- chr_constraint leq(+int, +int).

reflexivity  @ leq(X, X) <=> true.
antisymmetry @ leq(X, Y), leq(Y, X) <=> X = Y.
idempotence  @ leq(X, Y) \ leq(X, Y) <=> true.
transitivity @ leq(X, Y), leq(Y, Z) ==> leq(X, Z).

chain(N, N) :- !.
chain(I, N) :- J is I + 1, leq(I, J), chain(J, N).

main(N) :-
    chain(0, N),
    findall(leq(X, Y), current_chr_constraint(leq(X, Y)), [First|Rest]),
    write(First),
    forall(member(C, Rest), format(" /\\ ~w", [C])),
    nl.
