/* Bulletin 17C (England et al., 2019).  The estimator itself is fr_method_ema. */
#pragma once

#include "fr-model.h"

/* How a model was fitted by that method, as a translated paragraph for a report.   */
char *fr_ema_describe (const FrModel *model);

/* The works that the paragraph names, as full citations: at most so many, and then NULL. */
#define FR_EMA_REFERENCES 2
void fr_ema_list_references (const FrModel *model, const char *references[FR_EMA_REFERENCES + 1]);
