/* Works that several analyses cite. */
#pragma once

#define FR_CITE_BOTTO_2014                                                                                   \
  "Botto, A., Ganora, D., Laio, F. and Claps, P. (2014). Uncertainty compliant design flood estimation. "    \
  "Water Resources Research 50(5), 4242–4253."
#define FR_CITE_BOTTO_2017                                                                                   \
  "Botto, A., Ganora, D., Claps, P. and Laio, F. (2017). Technical note: Design flood under hydrological "   \
  "uncertainty. Hydrology and Earth System Sciences 21(7), 3353–3358."
#define FR_CITE_CAMPOS                                                                                       \
  "Campos-Aranda, D. F. (2020). Correction of design floods due to hydrological uncertainty."
#define FR_CITE_HOSKING                                                                                      \
  "Hosking, J. R. M. and Wallis, J. R. (1997). Regional Frequency Analysis: An Approach Based on "           \
  "L-Moments. Cambridge University Press."
#define FR_CITE_B17C                                                                                         \
  "England, J. F. et al. (2019). Guidelines for determining flood flow frequency, Bulletin 17C. U.S. "       \
  "Geological Survey Techniques and Methods 4-B5."
#define FR_CITE_MICHAILIDI                                                                                   \
  "Michailidi, E. M. and Bacchi, B. (2017). Dealing with uncertainty in the probability of overtopping of "  \
  "a flood mitigation dam. Hydrology and Earth System Sciences 21, 2497–2507."
