/* PLACEHOLDER */
#include "fr-project.h"

static const FrSetting settings[] = { { NULL } };

const FrScope fr_scope_reservoir = { "reservoir", N_ ("Reservoir"), settings };
const FrScope fr_scope_route = { "route", N_ ("Route"), settings };
const FrScope fr_scope_dam = { "dam", N_ ("Dam"), settings };
