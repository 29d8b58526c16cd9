/* The limits that docs/formats.md states. */
#pragma once

#define FR_MEGABYTE 1000000U
#define FR_MOST_BYTES (2000 * FR_MEGABYTE)
#define FR_MOST_UNPACKED (600 * FR_MEGABYTE) /* of a workbook */
#define FR_LONGEST_LINE FR_MEGABYTE
#define FR_MOST_ROWS 20000000U
#define FR_MOST_COLUMNS 4096U
#define FR_MOST_CELLS 200000000U /* rows times columns of one table */
#define FR_MOST_STATIONS 50000U
#define FR_MOST_SHEETS 1000U
#define FR_LARGEST_FLOW 1e15
