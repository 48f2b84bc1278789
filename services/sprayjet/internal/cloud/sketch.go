package cloud

import (
	"math"

	"github.com/wetbulb/wetbulb/internal/droplet"
	"github.com/wetbulb/wetbulb/internal/lu"
)

// Sketch stands in for a Medium over the narrow range of one flight, with
// polynomials through a few of its values. It knows nothing of fog.
type Sketch struct {
	medium      *Medium
	warmth, wet span

	gas    [gasFields][gasNodes][gasNodes]float64 // by power of warmth, then of wetness
	liquid [liquidFields][liquidNodes]float64
}

const (
	gasNodes, liquidNodes   = 4, 6
	gasFields, liquidFields = 8, 5
	// Over these spans the polynomials are good to about 1e-7.
	widestK, widestRatio = 45, 0.05
)

// span maps a range to that from -1 to 1.
type span struct{ middle, per float64 }

func (s span) place(x float64) float64 { return (x - s.middle) * s.per }

// node is a Chebyshev point.
func node(i, n int) float64 { return math.Cos(math.Pi * (float64(i) + 0.5) / float64(n)) }

// through turns values at the nodes into a polynomial's coefficients, when it solves for them.
var through = func() (by [liquidNodes + 1]lu.Matrix) {
	for _, n := range []int{gasNodes, liquidNodes} {
		by[n] = lu.New(n)
		for i := range by[n].Values {
			by[n].Values[i] = math.Pow(node(i/n, n), float64(i%n))
		}
		by[n].Factor()
	}
	return by
}()

// idealC is the dry bulb of ideal gases, which serves as a coordinate that needs no search.
func idealC(enthalpy, water float64) float64 { return (enthalpy - 2.501e6*water) / (1006 + 1860*water) }

// NewSketch covers some temperatures and humidity ratios. It returns nil if they are too wide, or near freezing or boiling.
func (m *Medium) NewSketch(loC, hiC, loRatio, hiRatio float64) *Sketch {
	if !(loC > 1 && hiC-loC < widestK && hiC < m.hottestC && hiRatio > loRatio && hiRatio-loRatio < widestRatio) {
		return nil
	}
	s := &Sketch{medium: m, warmth: span{(loC + hiC) / 2, 2 / (hiC - loC)}, wet: span{(loRatio + hiRatio) / 2, 2 / (hiRatio - loRatio)}}
	for i := range gasNodes * gasNodes {
		tC, w := s.warmth.middle+node(i/gasNodes, gasNodes)/s.warmth.per, s.wet.middle+node(i%gasNodes, gasNodes)/s.wet.per
		at, specificHeat := m.surface.Enthalpy(tC, w)
		tC += (2.501e6*w + (1006+1860*w)*tC - at) / specificHeat
		air := droplet.NewAir(m.surface, tC, w)
		for field, value := range [gasFields]float64{
			(1 + w) / air.DensityKgPerM3, tC, air.SpecificHeatJPerKgK, air.ViscosityPaS, air.ConductivityWPerMK, air.DiffusivityM2PerS, math.Cbrt(air.Schmidt()), math.Cbrt(air.Prandtl()),
		} {
			s.gas[field][i/gasNodes][i%gasNodes] = value
		}
	}
	for field := range s.gas {
		for range 2 { // along the rows, and then along what were the columns
			rows := s.gas[field]
			for i := range rows {
				through[gasNodes].Solve(rows[i][:])
				for k, coefficient := range rows[i] {
					s.gas[field][k][i] = coefficient
				}
			}
		}
	}
	for i := range liquidNodes {
		l := m.Liquid(s.warmth.middle + node(i, liquidNodes)/s.warmth.per)
		for field, value := range [liquidFields]float64{l.DensityKgPerM3, l.SpecificHeatJPerKgK, l.LatentHeatJPerKg, l.EnthalpyJPerKg, l.UnitDiameterM} {
			s.liquid[field][i] = value
		}
	}
	for field := range s.liquid {
		through[liquidNodes].Solve(s.liquid[field][:])
	}
	return s
}

func cubic(p *[gasNodes]float64, x, x2 float64) float64 { return p[0] + p[1]*x + x2*(p[2]+p[3]*x) }

func (s *Sketch) gasField(field int, a, b float64) float64 {
	p, b2 := &s.gas[field], b*b
	return cubic(&p[0], b, b2) + cubic(&p[1], b, b2)*a + a*a*(cubic(&p[2], b, b2)+cubic(&p[3], b, b2)*a)
}

// Volume is the specific volume of the air that holds an enthalpy and some vapour.
func (s *Sketch) Volume(enthalpy, water float64) float64 {
	return s.gasField(0, s.warmth.place(idealC(enthalpy, water)), s.wet.place(water))
}

// Gas writes the same air's properties.
func (s *Sketch) Gas(g *Gas, enthalpy, water float64) {
	a, b := s.warmth.place(idealC(enthalpy, water)), s.wet.place(water)
	g.VolumeM3PerKg, g.DryBulbC, g.SpecificHeatJPerKgK = s.gasField(0, a, b), s.gasField(1, a, b), s.gasField(2, a, b)
	g.ViscosityPaS, g.ConductivityWPerMK, g.DiffusivityM2PerS = s.gasField(3, a, b), s.gasField(4, a, b), s.gasField(5, a, b)
	g.Mass, g.Heat = droplet.VentilationOfRoot(s.gasField(6, a, b)), droplet.VentilationOfRoot(s.gasField(7, a, b))
	g.HumidityRatio, g.DensityKgPerM3 = water, (1+water)/g.VolumeM3PerKg
}

// Liquid writes water's, but for its surface tension.
func (s *Sketch) Liquid(l *Liquid, tC float64) {
	x := s.warmth.place(tC)
	x2 := x * x
	at := func(p *[liquidNodes]float64) float64 { return p[0] + p[1]*x + x2*(p[2]+p[3]*x+x2*(p[4]+p[5]*x)) }
	l.DensityKgPerM3, l.SpecificHeatJPerKgK, l.LatentHeatJPerKg = at(&s.liquid[0]), at(&s.liquid[1]), at(&s.liquid[2])
	l.EnthalpyJPerKg, l.UnitDiameterM, l.SurfaceRatio = at(&s.liquid[3]), at(&s.liquid[4]), s.medium.surface.SaturationRatio(tC)
}

// Holds reports whether some air and its drops are within the sketch, and the air is short of saturation.
func (s *Sketch) Holds(g *Gas, waterC float64) bool {
	return max(math.Abs(s.warmth.place(g.DryBulbC)), math.Abs(s.warmth.place(waterC)), math.Abs(s.wet.place(g.HumidityRatio))) < 1.01 &&
		g.HumidityRatio < 0.995*s.medium.surface.SaturationRatio(g.DryBulbC)
}
