// The spray jet's default model for one drop size, in the regime of Table 1, solved by CVODE.
//
// Standard input is the three ambient states, and then polynomials fitted to Wetbulb's own
// properties. It prints the nanoseconds for all three jets, the loosest tolerance
// that gives every reach to 1e-5, and the converged reaches.
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <time.h>

enum { ENTHALPY, HEAT, VOLUME, VISCOSITY, CONDUCTIVITY, DIFFUSIVITY, OF_AIR };
enum { DENSITY, WATER_HEAT, LATENT, WATER_ENTHALPY, SATURATION, OF_WATER };
enum { SURFACE, LN_SPEED, WATER_C, UNKNOWNS };

static double air_fit[OF_AIR][3][4], water_fit[OF_WATER][8];
static const double FLOW = 0.001567, DIAMETER = 11e-6, EXIT = 83, NOZZLE_C = 30, START = 0.001, TAN2 = 1.0 / 3;

typedef struct {
  double c, w, enthalpy, momentum, vapour_heat;
  double last_c, last_volume; // first guesses for the air
} Jet;

static double air(int which, double c, double w) {
  double s = (c - 30) / 15, sum = 0;
  for (int i = 2; i >= 0; i--) {
    const double *p = air_fit[which][i];
    sum = sum * w + p[0] + s * (p[1] + s * (p[2] + s * p[3]));
  }
  return sum;
}

static double water(int which, double c) {
  double s = (c - 30) / 15, sum = 0;
  for (int i = 7; i >= 0; i--) sum = sum * s + water_fit[which][i];
  return sum;
}

static double faeth(double schmidt, double reynolds) {
  double root = cbrt(schmidt);
  return 1 + 0.278 * root * reynolds / sqrt(reynolds + 1.232 / (schmidt * root));
}

// The variable is ln z. CVODE takes no algebraic equations, so the air is solved from the balances here.
static int rates(double ln_z, N_Vector unknowns, N_Vector slopes, void *data) {
  Jet *jet = data;
  double *y = NV_DATA_S(unknowns), *out = NV_DATA_S(slopes);
  double z = exp(ln_z), surface = fmax(y[SURFACE], 0), speed = exp(y[LN_SPEED]), drop_c = y[WATER_C];
  double liquid = FLOW * surface * sqrt(surface), density = water(DENSITY, drop_c), gone = FLOW - liquid;
  double area = M_PI * TAN2 * z * z - liquid / (speed * density), momentum = jet->momentum - liquid * speed;
  double heat_in = FLOW * water(WATER_ENTHALPY, NOZZLE_C) - liquid * water(WATER_ENTHALPY, drop_c);
  double c = jet->last_c, volume = jet->last_volume, dry = 0, w = 0, heat = 0;
  for (int i = 0; i < 20; i++) {
    dry = (sqrt(gone * gone + 4 * (1 + jet->w) * momentum * area / volume) - gone) / (2 * (1 + jet->w));
    w = jet->w + gone / dry;
    heat = air(HEAT, c, w);
    double step = (jet->enthalpy + heat_in / dry - air(ENTHALPY, c, w)) / heat, before = volume;
    c += step;
    volume = air(VOLUME, c, w);
    if (fabs(step) < 1e-7 && fabs(volume - before) < 1e-9) break;
  }
  if (!(c > 0 && c < 60)) return 1;
  jet->last_c = c, jet->last_volume = volume;

  double gas = (1 + w) / volume, slip = speed - dry * volume / area;
  double viscosity = air(VISCOSITY, c, w), conductivity = air(CONDUCTIVITY, c, w), diffusivity = air(DIFFUSIVITY, c, w);
  double first = DIAMETER * cbrt(water(DENSITY, NOZZLE_C) / density), per_m = density * M_PI / 6 * first * first;
  double reynolds = gas * fmax(first * sqrt(surface), 1e-7) * fabs(slip) / viscosity;
  double evaporation = faeth(viscosity / (gas * diffusivity), reynolds) * 2 * M_PI * gas * diffusivity * log((1 + water(SATURATION, drop_c)) / (1 + w));
  double conductance = faeth(viscosity * heat / (1 + w) / conductivity, reynolds) * 2 * M_PI * conductivity;
  double blowing = evaporation * jet->vapour_heat / conductance;
  double heating = conductance * (c - drop_c) * (1 - blowing / 2 + blowing * blowing / 12);
  double inertia = per_m * (surface >= 0.2 ? surface : 0.1 + surface * surface / 0.4), seconds = z / speed;
  out[SURFACE] = seconds * -2.0 / 3 * evaporation / per_m;
  out[LN_SPEED] = seconds * -3 * M_PI * viscosity * slip * (1 + 0.15 * exp(0.687 * log(reynolds))) / inertia / speed;
  out[WATER_C] = seconds * (heating - evaporation * water(LATENT, drop_c)) / inertia / water(WATER_HEAT, drop_c);
  return 0;
}

static int vanishes(double ln_z, N_Vector y, double *out, void *data) {
  (void)ln_z, (void)data;
  out[0] = NV_Ith_S(y, SURFACE);
  return 0;
}

static void *solver;
static N_Vector state, scale;

static double reach(Jet *jet, double tolerance) {
  NV_Ith_S(state, SURFACE) = 1, NV_Ith_S(state, LN_SPEED) = log(EXIT), NV_Ith_S(state, WATER_C) = NOZZLE_C;
  NV_Ith_S(scale, SURFACE) = NV_Ith_S(scale, LN_SPEED) = tolerance, NV_Ith_S(scale, WATER_C) = 10 * tolerance;
  jet->last_c = jet->c, jet->last_volume = air(VOLUME, jet->c, jet->w);
  CVodeReInit(solver, log(START), state);
  CVodeSVtolerances(solver, tolerance, scale);
  CVodeSetUserData(solver, jet);
  double ln_z;
  return CVode(solver, log(100), state, &ln_z, CV_NORMAL) == CV_ROOT_RETURN ? exp(ln_z) : NAN;
}

static void scan(double *into, size_t bytes) {
  for (size_t i = 0; i < bytes / sizeof *into; i++)
    if (scanf("%lf", into + i) != 1) exit(1);
}

int main(void) {
  double ambient[3][2], exact[3], tolerance = 1e-8;
  scan(&ambient[0][0], sizeof ambient), scan(&air_fit[0][0][0], sizeof air_fit), scan(&water_fit[0][0], sizeof water_fit);
  SUNContext context;
  SUNContext_Create(NULL, &context);
  state = N_VNew_Serial(UNKNOWNS, context), scale = N_VClone(state);
  N_VConst(0, state);
  solver = CVodeCreate(CV_BDF, context);
  CVodeInit(solver, rates, 0, state);
  CVodeRootInit(solver, 1, vanishes);
  CVodeSetMaxNumSteps(solver, 100000);
  SUNMatrix matrix = SUNDenseMatrix(UNKNOWNS, UNKNOWNS, context);
  CVodeSetLinearSolver(solver, SUNLinSol_Dense(state, matrix, context), matrix);

  Jet jets[3];
  for (int i = 0; i < 3; i++) {
    double c = ambient[i][0], w = ambient[i][1], area = M_PI * TAN2 * START * START - FLOW / (water(DENSITY, NOZZLE_C) * EXIT);
    jets[i] = (Jet){c, w, air(ENTHALPY, c, w), FLOW * EXIT + (1 + w) / air(VOLUME, c, w) * area * 75 * 75, (air(HEAT, 30, 0.01) - air(HEAT, 30, 0)) / 0.01, 0, 0};
    exact[i] = reach(&jets[i], 1e-10);
  }
  for (int good = 1; good; tolerance *= good ? 1.25 : 1)
    for (int i = 0; i < 3; i++) good &= fabs(reach(&jets[i], 1.25 * tolerance) / exact[i] - 1) <= 1e-5;

  enum { PASSES = 500 };
  struct timespec from, to;
  clock_gettime(CLOCK_MONOTONIC, &from);
  for (int pass = 0; pass < PASSES; pass++)
    for (int i = 0; i < 3; i++) reach(&jets[i], tolerance);
  clock_gettime(CLOCK_MONOTONIC, &to);
  printf("%g %g %.9g %.9g %.9g\n", ((to.tv_sec - from.tv_sec) * 1e9 + to.tv_nsec - from.tv_nsec) / PASSES, tolerance, exact[0], exact[1], exact[2]);
  return 0;
}
