package rp1485

import "math"

// virials are the second (m³/mol) and third (m⁶/mol²) virial coefficients,
// named for the molecules that meet: a for air, w for water.
type virials struct{ aa, aw, ww, aaa, aaw, aww, www float64 }

var (
	// The zero-density limit of Lemmon, Jacobsen, Penoncello and Friend (2000).
	airSecond = powers{
		{0.118160747229, 0}, {0.713116392079, 0.33}, {-1.61824192067, 1.01},
		{-0.101365037912, 1.6}, {-0.146629609713, 3.6}, {0.0148287891978, 3.5},
	}
	airThird = powers{{0.0714140178971, 0}, {0.101365037912, 1.6}}

	// The zero-density limit of IAPWS-95.
	waterSecond = powers{
		{0.012533547935523, -0.5}, {7.8957634722828, 0.875}, {-8.7803203303561, 1}, {-0.66856572307965, 4},
		{0.20433810950965, 6}, {-6.6212605039687e-5, 12}, {-0.10793600908932, 7},
	}
	waterThird = powers{
		{0.31802509345418, 0.5}, {-0.26145533859358, 0.75}, {-0.19232721156002, 1}, {-0.25709043003438, 5},
		{0.017611491008752, 1}, {0.22132295167546, 9}, {-0.40247669763528, 10}, {0.66856572307965, 4},
		{-0.20433810950965, 6}, {6.6212605039687e-5, 12},
	}

	// Harvey and Huang (2007), in cm³/mol.
	crossSecond = powers{{66.5687, -0.237}, {-238.834, -1.048}, {-176.755, -3.183}}
)

func virialsAt(tK float64) virials {
	const ra, rw = airReducingMolPerM3, 322 / waterKgPerMol
	ta, tw := airReducingK/tK, criticalK/tK
	return virials{
		aa:  airSecond.at(ta) / ra,
		aw:  1e-6 * crossSecond.at(tK/100),
		ww:  waterSecond.at(tw) / rw,
		aaa: 2 * airThird.at(ta) / (ra * ra),
		www: 2 * waterThird.at(tw) / (rw * rw),
		// Hyland and Wexler (1983).
		aaw: 1e-12 * poly(1/tK, 482.737, 105678, -65639400, 2.94442e10, -3.19317e12),
		aww: -1e-6 * math.Exp(poly(1/tK, -10.72887, 3478.04, -383383, 33406000)),
	}
}

// mixture returns the second and third coefficients of moist air.
func (v virials) mixture(x float64) (b, c float64) {
	a := 1 - x
	return a*a*v.aa + 2*a*x*v.aw + x*x*v.ww,
		a*a*a*v.aaa + 3*a*a*x*v.aaw + 3*a*x*x*v.aww + x*x*x*v.www
}
