/* PLACEHOLDER */
#include "fr-project.h"

static const FrSetting settings[] = { { NULL } };

const FrScope fr_scope_bounds = { "bounds", N_ ("Bounds"), settings };
