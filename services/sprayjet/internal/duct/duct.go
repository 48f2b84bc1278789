// Package duct is mist in a duct or an intake: air in plug flow, with the drops
// spread evenly across it.
package duct

import (
	"context"
	"math"

	"github.com/wetbulb/wetbulb/internal/physics/moistair"
	"github.com/wetbulb/wetbulb/services/sprayjet/internal/cloud"
)

// MaxLoading is the most water for each kg of dry air.
const MaxLoading = 10

// Duct is the air, the mist and the way that they go.
type Duct struct {
	Air          moistair.Atmosphere
	InletC       float64
	InletRatio   float64 // humidity ratio
	DryAirKgPerS float64
	AreaM2       float64

	cloud.Source
	ExitMPerS float64 // of the drops, along the duct
	// GravityMPerS2 is along the duct. A level one has none, and a height for drops to settle through.
	GravityMPerS2, HeightM float64
}

// The size classes share these unknowns. The first two are algebraic, for the reason that package cone gives.
const (
	yAirWater    = iota // vapour and fog, per kg of dry air
	yAirEnthalpy        // J per kg of dry air
	ySettledKg          // each second; these two only in a level duct
	ySettledJ
)

const (
	// The solver's variable is ln(1 + z/nearM). Each class then sees steps in proportion to its own life.
	nearM = 1e-3
	// stallShare of the air's speed counts as stopped.
	stallShare = 0.02
)

// Solution is a Duct, solved. It serves one goroutine.
type Solution struct {
	End  cloud.End // Evaporated, if the air has gone on alone to the outlet
	EndM float64   // the outlet, unless the drops froze or the solver stopped
	// DryM is where the last drop left the air, if End is Evaporated or DropsStalled.
	DryM float64

	*cloud.Flight
	duct          Duct
	inletEnthalpy float64

	// The hub, for the solver's calls.
	hub    []float64
	metres float64
}

// Solve follows the mist along a length of duct. Its only error is ctx's.
func Solve(ctx context.Context, d Duct, lengthM float64) (*Solution, error) {
	inletEnthalpy, _ := d.Air.Enthalpy(d.InletC, d.InletRatio)
	s := &Solution{duct: d, EndM: lengthM, inletEnthalpy: inletEnthalpy, Flight: d.newFlight(inletEnthalpy)}
	stage := cloud.Stage{Equations: s, Algebraic: []int{yAirWater, yAirEnthalpy}}
	end, err := s.Fly(ctx, stage, math.Log1p(lengthM/nearM))
	if err != nil {
		return nil, err
	}
	s.End = end
	s.DryM = min(nearM*math.Expm1(s.T), lengthM)
	if s.Stopped() {
		s.EndM = s.DryM
	}
	return s, nil
}

// newFlight sets the unknowns at the inlet, and the scales of the air's.
func (d *Duct) newFlight(inletEnthalpy float64) *cloud.Flight {
	inletMPerS := d.speed(d.Air.Volume(d.InletC, d.InletRatio))
	c := &cloud.Cloud{
		Source:         d.Source,
		Medium:         cloud.NewMedium(d.Air),
		Law:            cloud.BeardRanzMarshall,
		TransferFactor: 1,
		GravityMPerS2:  d.GravityMPerS2,
		FloorM:         d.HeightM,
		StallMPerS:     stallShare * min(d.ExitMPerS, inletMPerS),
	}
	hub := []float64{yAirWater: d.InletRatio, yAirEnthalpy: inletEnthalpy}
	scale := []float64{yAirWater: 0.02, yAirEnthalpy: 5e4}
	if d.HeightM > 0 {
		hub = append(hub, 0, 0)
		scale = append(scale, d.WaterKgPerS, 1e5*d.WaterKgPerS)
	}
	return &cloud.Flight{Cloud: c, Tolerance: cloud.Tolerance, HubScale: scale, Y: c.Start(hub, d.ExitMPerS)}
}

// Stopped reports whether the solution ends short of the outlet.
func (s *Solution) Stopped() bool { return s.End == cloud.Freezing || s.End == cloud.SolverLimit }

// DryAirKgPerS is the flow of dry air through the duct.
func (s *Solution) DryAirKgPerS() float64 { return s.duct.DryAirKgPerS }

func (d *Duct) speed(volumeM3PerKg float64) float64 { return d.DryAirKgPerS * volumeM3PerKg / d.AreaM2 }

// SetHub works out the air from its unknowns, for ode.Blocks.
func (s *Solution) SetHub(t float64, hub []float64) {
	air := s.Medium.Gas(hub[yAirEnthalpy], hub[yAirWater])
	s.hub = hub
	s.metres = nearM * math.Exp(t)
	s.SetAir(air, s.duct.speed(air.VolumeM3PerKg), s.metres)
}

// Hub writes the residuals of the air's balances and the rates of settling, for ode.Blocks.
func (s *Solution) Hub(packed, out []float64) {
	sums := cloud.SumsOf(packed)
	waterKgPerS, enthalpyW := s.surplus(s.hub, sums)
	flow := s.duct.DryAirKgPerS + s.WaterKgPerS
	out[yAirWater] = waterKgPerS / flow
	out[yAirEnthalpy] = enthalpyW / flow
	if s.FloorM > 0 {
		out[ySettledKg] = s.metres * sums.SettlingKgPerSM
		out[ySettledJ] = s.metres * sums.SettlingWPerM
	}
}

// liquid is all the water that has not evaporated, in the air or out of it, and its enthalpy.
func (s *Solution) liquid(y []float64, sums cloud.Sums) (kgPerS, watts float64) {
	if s.FloorM > 0 {
		kgPerS, watts = y[ySettledKg], y[ySettledJ]
	}
	return kgPerS + sums.LiquidKgPerS, watts + sums.LiquidW
}

// surplus is what has passed a section or left the air, less what entered.
func (s *Solution) surplus(y []float64, sums cloud.Sums) (waterKgPerS, enthalpyW float64) {
	kgPerS, watts := s.liquid(y, sums)
	return s.duct.DryAirKgPerS*(y[yAirWater]-s.duct.InletRatio) + kgPerS - s.WaterKgPerS,
		s.duct.DryAirKgPerS*(y[yAirEnthalpy]-s.inletEnthalpy) + watts - s.WaterKgPerS*s.Nozzle.EnthalpyJPerKg
}

// Cautions checks the model's assumptions along the duct.
func (s *Solution) Cautions() cloud.Cautions {
	const samples = 20
	var strain cloud.Strain
	fogRatio := 0.0
	for i := range samples + 1 {
		y, _ := s.Flight.At(s.T * float64(i) / samples)
		air := s.Medium.Gas(y[yAirEnthalpy], y[yAirWater])
		strain.WorsenAll(s.Cloud, y, &air, s.duct.speed(air.VolumeM3PerKg))
		fogRatio = max(fogRatio, air.FogRatio)
	}
	cautions := strain.Cautions(cloud.BeardRanzMarshall)
	cautions.AddFog(fogRatio)
	thrustN := s.WaterKgPerS * s.duct.ExitMPerS
	airN := s.duct.DryAirKgPerS * s.At(0).AirMPerS
	if thrustN > airN {
		cautions.Add("SPRAY_DRIVES_AIR",
			"the spray's momentum is %.2g times the air's, so the air would not stay in plug flow", thrustN/airN)
	}
	return cautions
}
