import Galwalk.Algebra.Univariate

/-!
# Algebraic elements

A fraction in an algebraic element is algebraic. The reason is that all its powers lie in one space
of finite dimension.
-/

namespace Galwalk

variable {L : Type} [Field L]

/-- A subfield of `L`. -/
structure Subfield (L : Type) [Field L] extends Subring L where
  has_inv {a : L} : Has a → Has a⁻¹

/-- `z` is a root of a polynomial over `k` whose constant term is not zero. So 0 does not count. -/
def IsAlgebraic (k : Subring L) (z : L) : Prop := ∃ f, IsPolynomialOver k f ∧ f 0 ≠ 0 ∧ f z = 0

/-- `z` is a linear combination of the listed elements, with coefficients in `k`. -/
def InSpan (k : Subring L) : List L → L → Prop
  | [], z => z = 0
  | first :: rest, z => ∃ c, k.Has c ∧ InSpan k rest (z - c * first)

namespace InSpan

variable {k : Subring L} {basis : List L} {a b c : L}

theorem congr (member : InSpan k basis a) (equal : a = b) : InSpan k basis b := equal ▸ member

theorem zero : ∀ {basis : List L}, InSpan k basis 0
  | [] => rfl
  | _ :: _ => ⟨0, k.has_zero, zero.congr (by grind)⟩

theorem add (left : InSpan k basis a) (right : InSpan k basis b) : InSpan k basis (a + b) := by
  induction basis generalizing a b with
  | nil => grind [InSpan]
  | cons first rest ih =>
    obtain ⟨⟨c, has_c, left⟩, d, has_d, right⟩ := And.intro left right
    exact ⟨c + d, k.has_add has_c has_d, (ih left right).congr (by grind only)⟩

theorem scale (scalar : k.Has c) (member : InSpan k basis a) : InSpan k basis (c * a) := by
  induction basis generalizing a with
  | nil => grind [InSpan]
  | cons first rest ih =>
    obtain ⟨d, has_d, member⟩ := member
    exact ⟨c * d, k.has_mul scalar has_d, (ih member).congr (by grind only)⟩

theorem of_mem (listed : a ∈ basis) : InSpan k basis a := by
  induction listed with
  | head => exact ⟨1, k.has_one, zero.congr (by grind)⟩
  | tail _ _ ih => exact ⟨0, k.has_zero, ih.congr (by grind only)⟩

theorem mul_left {target : List L} (member : InSpan k basis a)
    (each : ∀ b ∈ basis, InSpan k target (c * b)) : InSpan k target (c * a) := by
  induction basis generalizing a with
  | nil => exact zero.congr (by grind [InSpan])
  | cons first rest ih =>
    obtain ⟨d, has_d, member⟩ := member
    have others := ih member fun b listed => each b (.tail _ listed)
    exact (others.add ((each first (.head _)).scale has_d)).congr (by grind only)

end InSpan

/-- Gaussian elimination, on polynomials in `z` whose orders at 0 are as large as we like. -/
theorem isAlgebraic_of_span [Domain L] {k : Subring L} {z : L} (nonzero : z ≠ 0) (basis : List L)
    (members : ∀ least : Nat, ∃ n ≥ least, ∃ f, IsPolynomialOver k f ∧ f 0 ≠ 0 ∧
      InSpan k basis (z ^ n * f z)) : IsAlgebraic k z := by
  induction basis with
  | nil =>
    obtain ⟨n, -, f, polynomial, leading, zero⟩ := members 0
    exact ⟨f, polynomial, leading, eq_zero_of_mul (pow_ne_zero nonzero n) zero⟩
  | cons first rest ih =>
    refine ih fun least => ?_
    obtain ⟨m, large, f, polynomial_f, leading_f, c, has_c, member_f⟩ := members least
    obtain ⟨n, larger, g, polynomial_g, leading_g, d, has_d, member_g⟩ := members (m + 1)
    by_cases absent : d = 0
    · exact ⟨n, by omega, g, polynomial_g, leading_g, member_g.congr (by grind only)⟩
    obtain ⟨gap, rfl⟩ : ∃ gap, n = m + (gap + 1) := ⟨n - m - 1, by omega⟩
    refine ⟨m, large, fun s => d * f s - c * (s ^ (gap + 1) * g s), ?_, ?_, ?_⟩
    · exact .sub (.mul (.of_member has_d) polynomial_f)
        (.mul (.of_member has_c) (.mul (.pow .id _) polynomial_g))
    · simp only [pow_succ]
      grind only
    · refine ((member_f.scale has_d).add (member_g.scale (k.has_neg has_c))).congr ?_
      rw [pow_add z m]
      grind only

theorem Subring.has_polynomial {k A : Subring L} (contains : ∀ c, k.Has c → A.Has c) {f : L → L}
    (polynomial : IsPolynomialOver k f) {z : L} (member : A.Has z) : A.Has (f z) := by
  obtain ⟨n, low⟩ := polynomial
  induction n generalizing f with
  | zero => exact low z ▸ A.has_zero
  | succ n ih =>
    obtain ⟨c, g, scalar, lower, horner⟩ := low
    exact horner z ▸ A.has_add (contains c scalar) (A.has_mul member (ih lower))

variable {k : Subfield L} {z : L}

theorem IsAlgebraic.inverse (algebraic : IsAlgebraic k.toSubring z) :
    ∃ g, IsPolynomialOver k.toSubring g ∧ z * g z = 1 := by
  obtain ⟨f, ⟨n, low⟩, leading, root⟩ := algebraic
  obtain ⟨c, g, scalar, lower, horner⟩ := low.mono (Nat.le_succ n)
  refine ⟨fun s => -c⁻¹ * g s, .mul (.of_member (k.has_neg (k.has_inv scalar))) ⟨n, lower⟩, ?_⟩
  grind only [horner 0, horner z]

/-- The elements by which a span can be multiplied without leaving it. -/
def stabiliser (k : Subring L) (basis : List L) : Subring L where
  Has z := ∀ a, InSpan k basis a → InSpan k basis (z * a)
  has_ofInt n _ member := member.scale (k.has_ofInt n)
  has_add left right a member := ((left a member).add (right a member)).congr (by grind only)
  has_mul left right a member := (left _ (right a member)).congr (by grind only)

/-- The first `n` powers of `z` span every polynomial of degree less than `n`. -/
theorem inSpan_powers {k : Subring L} {n : Nat} {f : L → L} (low : DegreeBelow k n f)
    {shift count : Nat} (fits : shift + n ≤ count) :
    InSpan k ((List.range count).map (z ^ ·)) (z ^ shift * f z) := by
  induction n generalizing f shift with
  | zero => exact InSpan.zero.congr (by grind only [low z])
  | succ n ih =>
    obtain ⟨c, g, scalar, lower, horner⟩ := low
    have power : InSpan k ((List.range count).map (z ^ ·)) (z ^ shift) := .of_mem (by grind)
    refine ((power.scale scalar).add (ih lower (shift := shift + 1) (by omega))).congr ?_
    rw [horner, pow_succ]
    grind only

/-- An algebraic element lies in a field whose elements are all zero or algebraic. -/
theorem IsAlgebraic.exists_subfield [Domain L] (algebraic : IsAlgebraic k.toSubring z) :
    ∃ F : Subfield L, F.Has z ∧ (∀ c, k.Has c → F.Has c) ∧
      ∀ a, F.Has a → a ≠ 0 → IsAlgebraic k.toSubring a := by
  obtain ⟨g, ⟨n, low⟩, inverse⟩ := algebraic.inverse
  let basis := (List.range (n + 1)).map (z ^ ·)
  let A := stabiliser k.toSubring basis
  have contains (c : L) (scalar : k.Has c) : A.Has c := fun _ member => member.scale scalar
  have all_algebraic (a : L) (member : A.Has a) (nonzero : a ≠ 0) : IsAlgebraic k.toSubring a := by
    refine isAlgebraic_of_span nonzero basis fun least => ?_
    refine ⟨least, Nat.le_refl _, fun _ => 1, .of_member k.has_one, one_ne_zero, ?_⟩
    exact Subring.has_polynomial contains (.pow .id least) member 1
      (.of_mem (List.mem_map.2 ⟨0, by simp, pow_zero z⟩))
  have has_inv {a : L} (member : A.Has a) : A.Has a⁻¹ := by
    by_cases zero : a = 0
    · exact (by grind only : 0 = a⁻¹) ▸ A.has_zero
    obtain ⟨h, polynomial, product⟩ := (all_algebraic a member zero).inverse
    exact (by grind only : h a = a⁻¹) ▸ Subring.has_polynomial contains polynomial member
  have lowers_powers : A.Has (g z) := fun _ member => member.mul_left fun b listed => by
    obtain ⟨i, small, rfl⟩ := List.mem_map.1 listed
    cases i with
    | zero => exact (inSpan_powers (z := z) (shift := 0) low (by omega)).congr (by grind only)
    | succ i => exact .of_mem (List.mem_map.2 ⟨i, by grind, by rw [pow_succ]; grind only⟩)
  have has_z : A.Has z := (by grind only : (g z)⁻¹ = z) ▸ has_inv lowers_powers
  exact ⟨⟨A, has_inv⟩, has_z, contains, all_algebraic⟩

end Galwalk
