import Galwalk.Claims.Angle
import Galwalk.Claims.ClosedLoop
import Galwalk.Claims.Identities
import Galwalk.Claims.IsolatedLoop
import Galwalk.Claims.NewtonPolygon
import Galwalk.Claims.Rectangle

/-!
# Sound checkers for galwalk's claims

Only `Galwalk/Definitions.lean` needs to be trusted. The folders hold the proofs.

- `Claims` has a witness for each claim, with its conditions and its theorem `sound`. Start there.
- `Curve` has generic points of the kernel curve, paths on it, and their lifts.
- `Newton` has the Newton polygon of a product.
- `Padic` has the p-adic integers, with Hensel's lemma and independent elements.
- `Algebra` has polynomials, fractions, and the test of an identity.
-/
