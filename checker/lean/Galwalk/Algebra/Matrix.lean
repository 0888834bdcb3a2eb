import Galwalk.Algebra.Congruence

/-!
# Matrices of size 2
-/

namespace Galwalk

/-- The matrix with the rows (a, b) and (c, d). -/
@[ext] structure Matrix (R : Type) where
  (a b c d : R)

namespace Matrix

variable {R R' : Type} [CommRing R] [CommRing R'] {m : R} {A B C D : Matrix R}

/-- A multiple of the identity. -/
def scalar (z : R) : Matrix R := ⟨z, 0, 0, z⟩

/-- The sum of `A` and `z` times `B`. -/
def addMultiple (A : Matrix R) (z : R) (B : Matrix R) : Matrix R :=
  ⟨A.a + z * B.a, A.b + z * B.b, A.c + z * B.c, A.d + z * B.d⟩

/-- The product. -/
def mul (A B : Matrix R) : Matrix R :=
  ⟨A.a * B.a + A.b * B.c, A.a * B.b + A.b * B.d, A.c * B.a + A.d * B.c, A.c * B.b + A.d * B.d⟩

/-- The power. -/
def pow (A : Matrix R) : Nat → Matrix R
  | 0 => scalar 1
  | n + 1 => A.mul (A.pow n)

/-- The matrix with a function applied to each entry. -/
def map (f : R → R') (A : Matrix R) : Matrix R' := ⟨f A.a, f A.b, f A.c, f A.d⟩

/-- The first coordinate of the image of the vector (u, v). -/
def first (A : Matrix R) (u v : R) : R := A.a * u + A.b * v

/-- The second coordinate of that image. -/
def second (A : Matrix R) (u v : R) : R := A.c * u + A.d * v

/-- Proves an identity of matrices entry by entry. -/
macro "entrywise" : tactic =>
  `(tactic| (ext <;> simp only [scalar, addMultiple, mul, map] <;> grind only))

theorem pow_add (A : Matrix R) (k n : Nat) : A.pow (k + n) = (A.pow n).mul (A.pow k) := by
  induction n with
  | zero => rw [Nat.add_zero, pow]; entrywise
  | succ n ih => rw [← Nat.add_assoc, pow, ih, pow]; entrywise

theorem pow_mul (A : Matrix R) (k n : Nat) : A.pow (k * n) = (A.pow k).pow n := by
  induction n with
  | zero => rfl
  | succ n ih => rw [Nat.mul_succ, pow_add, ih, pow]

theorem scalar_pow (z : R) (n : Nat) : (scalar z).pow n = scalar (z ^ n) := by
  induction n with
  | zero => rw [pow, pow_zero]
  | succ n ih => rw [pow, ih, pow_succ]; entrywise

theorem map_pow {f : R → R'} (hom : IsHom f) (A : Matrix R) (n : Nat) :
    (A.pow n).map f = (A.map f).pow n := by
  induction n with
  | zero => simp only [pow, scalar, map, hom.map_zero, hom.map_one]
  | succ n ih => rw [pow, pow, ← ih]; simp only [mul, map, hom.map_add, hom.map_mul]

/-- Two matrices are congruent in each entry. -/
structure Congruent (m : R) (A B : Matrix R) : Prop where
  a : A.a ≡ B.a [mod m]
  b : A.b ≡ B.b [mod m]
  c : A.c ≡ B.c [mod m]
  d : A.d ≡ B.d [mod m]

namespace Congruent

theorem refl (A : Matrix R) : A.Congruent m A := ⟨.refl _, .refl _, .refl _, .refl _⟩

theorem symm (same : A.Congruent m B) : B.Congruent m A :=
  ⟨same.a.symm, same.b.symm, same.c.symm, same.d.symm⟩

theorem trans (one : A.Congruent m B) (two : B.Congruent m C) : A.Congruent m C :=
  ⟨one.a.trans two.a, one.b.trans two.b, one.c.trans two.c, one.d.trans two.d⟩

theorem mul (left : A.Congruent m B) (right : C.Congruent m D) : (A.mul C).Congruent m (B.mul D) :=
  ⟨(left.a.mul right.a).add (left.b.mul right.c), (left.a.mul right.b).add (left.b.mul right.d),
   (left.c.mul right.a).add (left.d.mul right.c), (left.c.mul right.b).add (left.d.mul right.d)⟩

theorem pow (same : A.Congruent m B) : ∀ n, (A.pow n).Congruent m (B.pow n)
  | 0 => refl _
  | n + 1 => same.mul (same.pow n)

theorem map {f : R → R'} (hom : IsHom f) (same : A.Congruent m B) :
    (A.map f).Congruent (f m) (B.map f) :=
  ⟨same.a.map hom, same.b.map hom, same.c.map hom, same.d.map hom⟩

theorem addMultiple (A B : Matrix R) : (A.addMultiple m B).Congruent m A :=
  ⟨⟨_, rfl⟩, ⟨_, rfl⟩, ⟨_, rfl⟩, ⟨_, rfl⟩⟩

theorem exists_eq : A.Congruent m B → ∃ C, A = B.addMultiple m C
  | ⟨⟨a, _⟩, ⟨b, _⟩, ⟨c, _⟩, ⟨d, _⟩⟩ => ⟨⟨a, b, c, d⟩, by entrywise⟩

end Congruent

/-- A power modulo `m`, by repeated squaring. The fuel must be at least the exponent. -/
def powMod (m : Int) (A : Matrix Int) : (fuel exponent : Nat) → Matrix Int
  | fuel + 1, n + 1 =>
    let half := A.powMod m fuel ((n + 1) / 2)
    ((A.pow ((n + 1) % 2)).mul (half.mul half)).map (· % m)
  | _, _ => scalar 1

theorem powMod_congruent {m : Int} (A : Matrix Int) {fuel n : Nat} (enough : n ≤ fuel) :
    (A.powMod m fuel n).Congruent m (A.pow n) := by
  fun_induction powMod with
  | case1 fuel n half ih =>
    have half := ih (by omega)
    refine .trans ⟨emod_congruent .., emod_congruent .., emod_congruent .., emod_congruent ..⟩ ?_
    have product := (Congruent.refl (A.pow ((n + 1) % 2))).mul (half.mul half)
    rwa [← pow_add, ← pow_add, show (n + 1) / 2 + (n + 1) / 2 + (n + 1) % 2 = n + 1 by omega]
      at product
  | case2 fuel n other =>
    obtain rfl : n = 0 := by cases n <;> cases fuel <;> grind
    exact .refl _

end Matrix

end Galwalk
