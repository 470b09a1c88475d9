\\ The peers in PARI/GP. Each takes the last n and a function that is shown every row.

\\ The coefficient recurrence, tuned: only the powers of t that occur, shifts in place of products
\\ with q^k, and PARI's own synthetic division by q - 1.
install(RgX_shift, GL);
install(RgX_div_by_X_x, "GGD&");
zero = Pol(0, q);
recurrence(isR, N, see) =
{
  my(c = [Pol(1, q)]);
  see(c);
  for(n = 1, N,
    my(d = vector(n + 1));
    forstep(k = n % 2, n, 2,
      my(a = if(k + 2 <= n, c[k + 2], zero), b = if(k, c[k], zero), f);
      if(isR, a += b; f = RgX_shift(a, k + 1) - a, f = RgX_shift(RgX_shift(a, 1) + b, k) - a - b);
      d[k + 1] = RgX_div_by_X_x(f, 1));
    c = d;
    see(c));
}
tunedQ(N, see) = recurrence(0, N, see);
tunedR(N, see) = recurrence(1, N, see);

\\ The definition, as one would type it. The variable x stands for t, so that it has priority over q.
D(f) = (subst(f, x, q*x) - f) / ((q - 1)*x);
definitionQ(N, see) = my(f = 1); see([1]); for(n = 1, N, f = D(f) + x*D(x*f); see(Vecrev(f)));

euler(N, see) = my(X = x + O(x^(N + 1))); foreach(Vec(serlaplace((1 + sin(X))/cos(X))), a, see([a]));
springer(N, see) = my(X = x + O(x^(N + 1))); foreach(Vec(serlaplace(1/(cos(X) - sin(X)))), a, see([a]));

\\ Prints the best of three times, then the fingerprint that contenders.py describes.
measure(work, N, P, T, Q, STEP) =
{
  my(best = oo);
  for(run = 1, 3, my(start = getwalltime()); work(N, c -> 0); best = min(best, getwalltime() - start));
  total = Mod(0, P);
  work(N, c -> total = total*STEP + sum(k = 1, #c, subst(c[k], q, Mod(Q, P))*Mod(T, P)^(k - 1)));
  print(best/1000., " ", lift(total));
}
