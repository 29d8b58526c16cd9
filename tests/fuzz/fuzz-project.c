#include "fr-fuzz.h"

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  fr_fuzz_project (data, size);
  return 0;
}
