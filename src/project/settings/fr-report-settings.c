/* PLACEHOLDER */
#include "fr-project.h"

static const FrSetting settings[] = { { NULL } };

const FrScope fr_scope_report = { "report", N_ ("Report"), settings };
