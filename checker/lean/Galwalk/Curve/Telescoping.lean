import Galwalk.Algebra.Quotients
import Galwalk.Curve.Orbit
import Galwalk.Curve.Path

/-!
# Along a generic path, a decoupled fraction telescopes

If H = F + G on the curve, each value of G cancels within a hop, and each value of F between two
hops. Only F at the two ends is left. A product F·G behaves likewise.
-/

namespace Galwalk

variable {R : Type} [CommRing R] {S H F G : Fraction} {w : Point R} {path : Path R}

/-- Every vertex lies on the curve. -/
abbrev Path.OnCurve (S : Fraction) (w : Point R) (path : Path R) : Prop :=
  path.All fun x y => Galwalk.OnCurve S (w.withPair x y)

variable [Domain R]

theorem Polynomial.eval_embed (a : Polynomial) (w : Point R) :
    a.eval (embed ∘ w) = embed (a.eval w) :=
  a.eval_hom isHom_embed w

theorem Fraction.change_embed (a : Fraction) (w : Point R) (v : Variable) (z : R) :
    a.change (embed ∘ w) v (embed z) = embed (a.change w v z) := by
  simp only [change, ← Point.comp_set, Polynomial.eval_embed, isHom_embed.map_sub,
    isHom_embed.map_mul]

theorem onCurve_embed_iff : OnCurve S (embed ∘ w) ↔ OnCurve S w := by
  constructor <;> intro ⟨zero, nonzero⟩ <;> constructor <;>
    simp_all [Polynomial.eval_embed, embed_eq_zero]

theorem Path.OnCurve.isHop {x y : R} {rest : Path R} (onCurve : (hop x y rest).OnCurve S w) :
    IsHop S (embed ∘ w) (embed x) (embed y) (embed rest.start) := by
  constructor <;> rw [← Point.comp_withPair, onCurve_embed_iff]
  · exact onCurve.1
  · exact onCurve.2.1

theorem Path.OnCurve.inOrbit (onCurve : path.OnCurve S w) {x : Quotients R}
    (orbit : InOrbit S (embed ∘ w) x (embed path.start)) :
    InOrbit S (embed ∘ w) x (embed path.last) := by
  induction path with
  | stop => exact orbit
  | hop _ _ _ ih => exact ih onCurve.2.2 (orbit.hop onCurve.isHop)

/-- The path lies on the curve, and starts at a generic left coordinate. -/
structure Path.IsGeneric (S : Fraction) (w : Point R) (path : Path R) : Prop where
  onCurve : path.OnCurve S w
  start : IsGenericLeft (embed ∘ w) (embed path.start)

theorem Path.IsGeneric.first_hop {x y : R} {rest : Path R} (generic : (hop x y rest).IsGeneric S w)
    (model : IsModel S) : Generic S (embed ∘ w.withPair x y) ∧
      Generic S (embed ∘ w.withPair rest.start y) ∧ rest.IsGeneric S w := by
  have ⟨before, after⟩ := generic.onCurve.isHop.generic model generic.start
  simp only [Point.comp_withPair]
  exact ⟨before, after, generic.onCurve.2.2, after.isGenericLeft⟩

/-- The value at X = `x` of a fraction without Y. -/
noncomputable def Fraction.leftValue (F : Fraction) (w : Point R) (x : R) : Quotients R :=
  F.eval (Point.set (embed ∘ w) .X (embed x))

theorem Generic.embed_num (generic : Generic S (embed ∘ w)) (regular : Regular S H) :
    embed (H.num.eval w) = H.eval (embed ∘ w) * embed (H.den.eval w) := by
  simpa only [Polynomial.eval_embed] using (generic.defined regular).num_eq

theorem IsDecoupling.telescopes (decoupling : IsDecoupling S H F G) (generic : path.IsGeneric S w) :
    embed (path.sumNum w H) =
      embed (path.sumDen w H) * (F.leftValue w path.start - F.leftValue w path.last) := by
  obtain ⟨F_lacks_Y, G_lacks_X, identity⟩ := decoupling
  induction path with
  | stop x => simp only [Path.sumNum, Path.start, Path.last, isHom_embed.map_zero]; grind only
  | hop x y rest ih =>
    have ⟨before, after, generic⟩ := generic.first_hop identity.isModel
    simp only [Path.sumNum, Path.product, isHom_embed.map_add, isHom_embed.map_sub,
      isHom_embed.map_mul, ih generic, before.embed_num identity.left_regular,
      after.embed_num identity.left_regular, before.eval_eq identity, after.eval_eq identity]
    simp only [Fraction.eval_add, Point.comp_withPair, Fraction.eval_withPair F_lacks_Y,
      Fraction.eval_hop G_lacks_X (embed x) (embed rest.start), Fraction.leftValue, Path.start_hop,
      Path.last.eq_2, Path.sumDen]
    grind only

theorem IsDecoupling.sum_eq_zero (decoupling : IsDecoupling S H F G) (generic : path.IsGeneric S w)
    (closed : path.last = path.start) : path.sumNum w H = 0 :=
  embed_eq_zero.1 (by rw [decoupling.telescopes generic, closed]; grind only)

variable {n : Nat}

theorem IsProduct.embed_num_pow (product : IsProduct S H n F G) {x y : R}
    (generic : Generic S (embed ∘ w.withPair x y)) :
    embed (H.num.eval (w.withPair x y)) ^ n = F.leftValue w x * G.eval (embed ∘ w.withPair x y) *
      embed (H.den.eval (w.withPair x y)) ^ n := by
  rw [generic.embed_num (H := H) product.identity.left_regular, mul_pow, ← Fraction.eval_pow,
    generic.eval_eq (a := H ^ n) product.identity, Fraction.eval_mul, Point.comp_withPair,
    Fraction.eval_withPair product.F_lacks_Y, Fraction.leftValue]

theorem IsProduct.telescopes (product : IsProduct S H n F G) (generic : path.IsGeneric S w) :
    embed (path.product w H.num H.den) ^ n * F.leftValue w path.last =
      embed (path.product w H.den H.num) ^ n * F.leftValue w path.start := by
  induction path with
  | stop x => rfl
  | hop x y rest ih =>
    have ⟨before, after, generic⟩ := generic.first_hop product.identity.isModel
    have ih := ih generic
    simp only [Path.product, isHom_embed.map_mul, mul_pow, product.embed_num_pow before,
      product.embed_num_pow after]
    simp only [Point.comp_withPair,
      Fraction.eval_hop product.G_lacks_X (embed x) (embed rest.start),
      Path.start_hop, Path.last.eq_2]
    grind only

/-- Around a closed generic path, the product of H is an n-th root of unity. -/
theorem IsProduct.product_pow_eq (product : IsProduct S H n F G) (generic : path.IsGeneric S w)
    (closed : path.last = path.start) (nonzero : path.product w H.num H.den ≠ 0) :
    path.product w H.num H.den ^ n = path.product w H.den H.num ^ n := by
  have ends := product.telescopes generic
  cases path with
  | stop x => rfl
  | hop x y rest =>
    have first := (mul_ne_zero_iff.1 (mul_ne_zero_iff.1 nonzero).1).1
    have power := pow_ne_zero (mt embed_eq_zero.1 first) n
    rw [product.embed_num_pow (generic.first_hop product.identity.isModel).1] at power
    have F_ne_zero := (mul_ne_zero_iff.1 (mul_ne_zero_iff.1 power).1).1
    rw [closed, Path.start_hop, ← isHom_embed.map_pow, ← isHom_embed.map_pow] at ends
    exact embed_injective (cancel_left F_ne_zero (by grind only))

end Galwalk
