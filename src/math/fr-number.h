/* Numbers as text.  LC_NUMERIC stays "C" for the whole process, since PLplot and libxlsxwriter misbehave
 * otherwise, so the reader's decimal separator is put in here and nowhere else. */
#pragma once

#include <glib.h>

#define FR_NUMBER_SIZE 64

/* Call once, before any thread starts. */
void fr_number_set_decimal_comma (gboolean comma);
gboolean fr_number_has_decimal_comma (void);

/* For people: `digits` significant digits, thousands grouped, no trailing zeros.  NaN is a dash. */
char *fr_number_format (char buffer[FR_NUMBER_SIZE], double value, int digits);

/* The same with its trailing zeros, as in a column of estimates. */
char *fr_number_format_padded (char buffer[FR_NUMBER_SIZE], double value, int digits);

/* For people: `decimals` places. */
char *fr_number_format_fixed (char buffer[FR_NUMBER_SIZE], double value, int decimals);

/* Such a number with the symbol of its unit, which may be NULL, kept together on one line. */
#define FR_AMOUNT_SIZE 160
char *fr_number_add_unit (char buffer[FR_AMOUNT_SIZE], const char *number, const char *symbol);

/* For programs: the shortest text that reads back as the same double; "inf" for infinity. */
char *fr_number_to_ascii (char buffer[FR_NUMBER_SIZE], double value);

/* Reads a whole string with a decimal point, or "inf".  Refuses NaN, hexadecimal and overflow. */
gboolean fr_number_from_ascii (const char *text, double *value);

/* Arguments for "%s", valid to the end of the enclosing block. */
#define FR_DIGITS(value, digits) fr_number_format ((char[FR_NUMBER_SIZE]){ 0 }, value, digits)
#define FR_FIXED(value, decimals) fr_number_format_fixed ((char[FR_NUMBER_SIZE]){ 0 }, value, decimals)
#define FR_ASCII(value) fr_number_to_ascii ((char[FR_NUMBER_SIZE]){ 0 }, value)
#define FR_NUMBER(value) FR_DIGITS (value, 7) /* a number that the user gave */
#define FR_ESTIMATE(value) fr_number_format_padded ((char[FR_NUMBER_SIZE]){ 0 }, value, 3)

#define FR_AMOUNT(number, symbol) fr_number_add_unit ((char[FR_AMOUNT_SIZE]){ 0 }, number, symbol)
