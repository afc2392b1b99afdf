place([], Qs, Qs).
place(Free, Qs, R) :- select(Q, Free, Rest), safe(Qs, Q, 1), place(Rest, [Q|Qs], R).

safe([], _, _).
safe([P|Qs], Q, D) :- abs(Q - P) =\= D, E is D + 1, safe(Qs, Q, E).

columns(0, []) :- !.
columns(N, [N|L]) :- M is N - 1, columns(M, L).

main(N, R) :- columns(N, L), findall(Qs, place(L, [], Qs), All), length(All, R).
