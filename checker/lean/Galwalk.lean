import Galwalk.Claims.Angle
import Galwalk.Claims.ClosedLoop
import Galwalk.Claims.Identities
import Galwalk.Claims.IsolatedLoop
import Galwalk.Claims.NewtonPolygon
import Galwalk.Claims.Rectangle
