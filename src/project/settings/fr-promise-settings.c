/* PLACEHOLDER */
#include "fr-project.h"

static const FrSetting settings[] = { { NULL } };

const FrScope fr_scope_promise = { "promise", N_ ("Promise"), settings };
