(* Polynomials in a field's generator, modulo p, which may be 0. The verified statement does not rest on any of this. *)

module V = Verified

(* The coefficients of 1, z, z^2 and so on. The last is not zero. *)
type t = Z.t array

let degree (a : t) : int = Array.length a - 1
let coefficient (a : t) (k : int) : Z.t = if 0 <= k && k <= degree a then a.(k) else Z.zero

let trim (p : Z.t) (a : Z.t array) : t =
  let a = if Z.sign p = 0 then a else Array.map (fun c -> Z.erem c p) a in
  let rec length k = if k > 0 && Z.sign a.(k - 1) = 0 then length (k - 1) else k in
  Array.sub a 0 (length (Array.length a))

(* [q] is in normal form, and has no other name. *)
let of_poly (q : V.poly) : t =
  let a = Array.make (List.fold_left (fun most (names, _) -> max most (List.length names + 1)) 0 q) Z.zero in
  List.iter (fun (names, c) -> a.(List.length names) <- c) q;
  a

let to_poly (z : V.name) (a : t) : V.poly = List.mapi (fun k c -> (List.init k (fun _ -> z), c)) (Array.to_list a)

(* x a - y z^shift b *)
let combine (p : Z.t) (x : Z.t) (a : t) (y : Z.t) (shift : int) (b : t) : t =
  let at k = Z.sub (Z.mul x (coefficient a k)) (Z.mul y (coefficient b (k - shift))) in
  trim p (Array.init (max (degree a) (degree b + shift) + 1) at)

(* If a and m have no common factor, an s for which s a is a nonzero number modulo m. This is Euclid's algorithm on pairs
   (s a mod m, s), without fractions. *)
let cofactor (p : Z.t) (m : t) (a : t) : t option =
  let primitive (r, s) =
    let content = Array.fold_left Z.gcd Z.zero (Array.append r s) in
    (Array.map (fun c -> Z.divexact c content) r, Array.map (fun c -> Z.divexact c content) s)
  in
  let rec euclid (r, s) (r', s') =
    if degree r' <= 0 then if degree r' = 0 then Some s' else None
    else if degree r < degree r' then euclid (r', s') (primitive (r, s))
    else
      let step a b = combine p r'.(degree r') a r.(degree r) (degree r - degree r') b in
      euclid (step r r', step s s') (r', s')
  in
  euclid (m, [||]) (a, [| Z.one |])

(* From here on, p is prime and m is monic. *)
let multiply (p : Z.t) (m : t) (a : t) (b : t) : t =
  let k = degree m in
  let c = Array.make (2 * k) Z.zero in
  let add_multiple shift x = Array.iteri (fun j y -> c.(shift + j) <- Z.add c.(shift + j) (Z.mul x y)) in
  Array.iteri (fun i x -> add_multiple i x b) a;
  for i = k - 1 downto 0 do add_multiple i (Z.neg (Z.erem c.(i + k) p)) m done;
  trim p c

let rec power (p : Z.t) (m : t) (a : t) (exponent : Z.t) : t =
  if Z.equal exponent Z.one then a
  else
    let half = power p m (multiply p m a a) (Z.shift_right exponent 1) in
    if Z.is_odd exponent then multiply p m a half else half

(* A factor of degree d would divide z^(p^d) - z. The degree of m is at least 2. *)
let irreducible (p : Z.t) (m : t) : bool =
  let z = [| Z.zero; Z.one |] in
  let rec from d previous =
    2 * d > degree m
    ||
    let frobenius = power p m previous p in
    cofactor p m (combine p Z.one frobenius Z.one 0 z) <> None && from (d + 1) frobenius
  in
  from 1 z
