#include "fr-fuzz.h"

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  fr_fuzz_import (data, size);
  return 0;
}
