import Galwalk.Algebra.Clearing
import Galwalk.Algebra.Congruence

/-!
# Derivatives, and Taylor's formula to the second order
-/

namespace Galwalk

variable {R : Type} [CommRing R]

namespace Polynomial

/-- The derivative of a power of `a`, from the derivative `a'` of `a`, by the product rule. -/
def powerDerivative (a a' : Polynomial) : Nat → Polynomial
  | 0 => 0
  | n + 1 => powerDerivative a a' n * a + a ^ n * a'

/-- The partial derivative in `v`. -/
def derivative (a : Polynomial) (v : Variable) : Polynomial :=
  match a with
  | integer _ => 0
  | var u => if u = v then 1 else 0
  | add a b => a.derivative v + b.derivative v
  | mul a b => a.derivative v * b + a * b.derivative v
  | pow a n => powerDerivative a (a.derivative v) n

variable {a b : Polynomial} {w : Point R} {v : Variable}

@[simp] theorem derivative_numeral (n : Nat) : derivative (no_index (OfNat.ofNat n)) v = 0 := rfl

@[simp] theorem derivative_add : (a + b).derivative v = a.derivative v + b.derivative v := rfl

@[simp] theorem derivative_mul :
    (a * b).derivative v = a.derivative v * b + a * b.derivative v := rfl

@[simp] theorem eval_derivative_sub :
    ((a - b).derivative v).eval w = (a.derivative v).eval w - (b.derivative v).eval w := by
  show (a.derivative v + (0 * b + integer (-1) * b.derivative v)).eval w = _
  simp
  grind only

/-- Taylor's formula in `v` at `w`. The remainder is a polynomial, which starts with half the second
derivative. -/
def HasTaylorFormula (a : Polynomial) (w : Point R) (v : Variable) : Prop :=
  ∃ rest, IsPolynomial rest ∧ 2 * rest (w v) = ((a.derivative v).derivative v).eval w ∧
    ∀ z, a.eval (w.set v z) =
      a.eval w + (z - w v) * (a.derivative v).eval w + (z - w v) ^ 2 * rest z

theorem HasTaylorFormula.mul :
    a.HasTaylorFormula w v → b.HasTaylorFormula w v → (a * b).HasTaylorFormula w v
  | ⟨f, polynomial_f, second_f, left⟩, ⟨g, polynomial_g, second_g, right⟩ => by
    let a' := (a.derivative v).eval w
    let b' := (b.derivative v).eval w
    refine ⟨fun z => f z * b.eval (w.set v z) + (a.eval w + (z - w v) * a') * g z + a' * b',
      ?_, ?_, fun z => ?_⟩
    · exact .add (.add (polynomial_f.mul (b.isPolynomial w v))
        (.mul (.add (.const _) (.mul (.sub .id (.const _)) (.const _))) polynomial_g)) (.const _)
    · simp [a', b', ← second_f, ← second_g]
      grind only
    · simp [a', b', left z, right z]
      grind only

theorem taylor (a : Polynomial) (w : Point R) (v : Variable) : a.HasTaylorFormula w v := by
  induction a with
  | integer n => exact ⟨_, .const 0, by simp [derivative]; grind, by simp [derivative]; grind⟩
  | var u =>
    refine ⟨_, .const 0, ?_⟩
    by_cases same : u = v <;> simp [derivative, same] <;> grind
  | add a b ih_a ih_b =>
    obtain ⟨⟨f, polynomial_f, second_f, left⟩, g, polynomial_g, second_g, right⟩ :=
      And.intro ih_a ih_b
    show (a + b).HasTaylorFormula w v
    refine ⟨_, polynomial_f.add polynomial_g, ?_, fun z => ?_⟩
    · simp [← second_f, ← second_g]
      grind only
    · simp [left z, right z]
      grind only
  | mul _ _ left right => exact left.mul right
  | pow a n base =>
    induction n with
    | zero =>
      refine ⟨_, .const 0, ?_⟩
      simp [derivative, powerDerivative, eval, pow_zero]
      grind
    | succ n ih =>
      have product := ih.mul base
      simp only [HasTaylorFormula, eval, ← pow_succ] at product ⊢
      exact product

variable {m : R} {base : Point R}

/-- Near `base`, the slope of a secant is congruent to the derivative at `base`. -/
theorem secant (a : Polynomial) (near : w.Congruent m base) {z : R} (value : z ≡ base v [mod m]) :
    ∃ slope, slope ≡ (a.derivative v).eval base [mod m] ∧
      a.eval (w.set v z) = a.eval w + (z - w v) * slope := by
  obtain ⟨rest, -, -, formula⟩ := a.taylor w v
  obtain ⟨k, close⟩ := value.trans (near v).symm
  refine ⟨(a.derivative v).eval w + (z - w v) * rest z, .trans ?_ (near.eval _), ?_⟩
  · exact ⟨k * rest z, by grind only⟩
  · grind only [formula z]

end Polynomial

/-- The numerator of the partial derivative of a fraction. -/
def Fraction.slope (a : Fraction) (v : Variable) : Polynomial :=
  a.num.derivative v * a.den - a.num * a.den.derivative v

end Galwalk
