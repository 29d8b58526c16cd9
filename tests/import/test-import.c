/* Tables in text, as people write them. */
#include "fr-preview.h"
#include "fr-test-import.h"

#include <locale.h>

typedef struct
{
  const char *text, *expected;
  FrImportOptions options;
} Case;

#define THREE "1950=120 1951=98.5 1952=1340"

static const Case spellings[] = {
  { "year,flow\n1950,120\n1951,98.5\n1952,1340\n", "annual | " THREE " | |" },
  { "\xef\xbb\xbf\xef\xbb\xbfyear,flow\r\n1950,120\r\n1951,98.5\r\n1952,1340\x1a", "annual | " THREE " | |" },
  { "year,flow\r1950,120\r1951,98.5\r1952,1340", "annual | " THREE " | |" },
  { "Jahr;Abfluss [m\xb3/s]\n1950;120\n1951;98,5\n1952;1.340\n", "annual m3/s | " THREE " | |" },
  { "sep=;\nYear;Q\n1950;120\n1951;98,5\n1952;1 340\n", "annual | " THREE " | |" },
  { "year,flow\n1950,120\n1951,98.5\n1952,\"1,340\"\n", "annual | " THREE " | |" },
  { "year,flow\n1950,120\n1951,\"98,5\"\n1952,1340\n", "annual | " THREE " | |" },
  { "year|flow\n1950|1.2E+02\n1951|98.5\n1952|1'340\n", "annual | " THREE " | |" },
  { "1950 120\n1951 98,5\n1952 1340\n", "annual | " THREE " | |" },
  { "1950,120\n1951,98.5\n1952,1340\n", "annual | " THREE " | |" },
  { "1950, 120\n1951, 98.5\n1952, 1340\n", "annual | " THREE " | |" },
  { "1340\t1952\n120\t1950\n98.5\t1951\n", "annual | " THREE " | |" },
  { "Rank,Peak (cfs),Year\n1,1340,1952\n2,120,1950\n3,98.5,1951\n", "annual cfs | " THREE " | |" },
  { "1 1952 1340\n2 1950 120\n3 1951 98.5\n", "annual | " THREE " | |" },
  { "Water year Peak flow (m3/s)\n1950 120\n1951 98.5\n1952 1340\n", "annual m3/s | " THREE " | |" },
  { "Year,Flow\n,ML/day\n1950,120\n1951,98.5\n1952,1340\n", "annual ML/day | " THREE " | |" },
  { "# year,flow_cfs\n1950,120\n1951,98.5\n1952,1340\n", "annual cfs | " THREE " | |" },
  { ",year,flow\n0,1950,120\n1,1951,98.5\n2,1952,1340\n", "annual | " THREE " | |" },
  { "\"year\" \"q\"\n\"1\" 1950 120\n\"2\" 1951 98.5\n\"3\" 1952 1340\n", "annual | " THREE " | |" },
  { "Year;Flow\n1.950;120\n1.951;98,5\n1.952;1.340\n", "annual | " THREE " | |" },
  { "Year,Flow（cfs）\n1950,１２０\n1951,98.5\n1952,1340\n", "annual cfs | " THREE " | |" },
  { "Year,Flow\n1950,120 cfs\n1951,98.5 cfs\n1952,1340 cfs\n", "annual cfs | " THREE " | |" },
  { "Year,Flow\nWY1950,120*\nWY1951,98.5 E\nWY1952,1340\n", "annual | " THREE " | |" },
  { "| Year | Flow |\n|---|---|\n| 1950 | 120 |\n| 1951 | 98.5 |\n| 1952 | 1340 |\n",
    "annual | " THREE " | |" },
  { "Year,Q (1000 cfs)\n1950,120\n1951,98.5\n1952,1340\n", "annual 1000 cfs | " THREE " | |" },
  { "Year,Q (l/s/km2)\n1950,120\n1951,98.5\n1952,1340\n", "annual l/s/km2 | " THREE " | |" },
  { "Year,Q (cfs)\n1950,120\n1951,98.5\n1952,1340\n",
    "annual m3/s | " THREE " | | unit_overridden",
    { .unit = "cumecs" } },
  { "Year,Stage (m),Flow\n1950,1.5,120\n1951,1.2,98.5\n1952,4,1340\n", "annual | " THREE " | |" },
  { "Year,Mean flow,Peak flow\n1950,15,120\n1951,12,98.5\n1952,40,1340\n",
    "annual | " THREE " | | column_assumed" },
  { "Year  Q     Year  Q\n1950  120   1952  1340\n1951  98.5\n", "annual | " THREE " | |" },
  { "Year,1950,1951,1952,1953,1954\nFlow,120,98.5,1340,5,6\n", "annual | " THREE " 1953=5 1954=6 | |" },
  { "Year,Data\n1950,120\n1951,98\n", "annual | 1950=120 1951=98 | |" },
  { "1950 120,\n1951 98.5,\n1952 1340,\n", "annual | " THREE " | |" },
  { "\"Year;Flow\"\n\"1950;120\"\n\"1951;98,5\"\n\"1952;1340\"\n", "annual | " THREE " | |" },
  { "Year;Flow,\n1950;120,\n1951;98,5\n1952;1340,\n", "annual | " THREE " | |" },
  { "year,value,unit\n1950,2.5,m\n1950,120,cfs\n1951,98.5,cfs\n1952,1340,cfs\n",
    "annual cfs | " THREE " | 2 |" },
  { "1950/51,120\n1951/52,98.5\n1952/53,1340\n", "annual | " THREE " | | split_years" },
  { "Year,Q\n2009-10,1\n2010-11,2\n2011-12,3\n2012-2013,4\n",
    "annual | 2009=1 2010=2 2011=3 2012=4 | | split_years" },
  { "1950/1,120\n1951/2,98.5\n1952/3,1340\n", "annual | " THREE " | | split_years" },
  { "Season,Q\n98/99,1\n99/00,2\n00/01,3\n",
    "annual | 1998=1 1999=2 2000=3 | | century_assumed split_years" },
  { "Year,Q\n96,1\n97,2\n01,3\n02,4\n", "annual | 1996=1 1997=2 2001=3 2002=4 | | century_assumed" },
  { "1950: 120\n1951: 98.5\n1952: 1340\n", "annual | " THREE " | |" },
  { "Year,Q\n1950,\u200e120\n1951,98.5\u200f\n1952,\u20601340\n", "annual | " THREE " | |" },
  { "year,discharge_spec,discharge_vol\n1950,2.4,120\n1951,1.9,98.5\n1952,27,1340\n",
    "annual | " THREE " | |" },
  { "Year,Q\n98,1\n99,2\n00,3\n", "annual | 1998=1 1999=2 2000=3 | | century_assumed" },
  { "Year,Q\n1950,<5\n1951,>900\n1952,0\n", "annual | 1950=5[less_than] 1951=900[greater_than] 1952=0 | |" },
  { NULL },
};

static const Case unused_rows[] = {
  { "Peaks at Test, 1950 to 1952\nin "
    "m3/s\n\nYear,Flow\n1950,120\n\n1951,98.5\n1952,1340\nMean,519.5\nSource: none\n",
    "annual m3/s | " THREE " | 1 2 9 10 |" },
  { "Area,120\nElevation,350\nYear,Flow\n1950,120\n1951,98.5\n1952,1340\n", "annual | " THREE " | 1 2 |" },
  { "Year,Flow\n1949,NA\n1950,120\n1951,98.5\n1952,1340\n1953,-999\n1954,\n1955,ice\n1956,-3\n1957,#N/A\n",
    "annual | " THREE " | 2 6 7 8 9 10 | negative_flow missing_flows" },
  { "Year,Flow\n19x9,55\n1950,120\n1951,98.5\n#1960,5\n1952,1340\n1953,12O\n,7\n",
    "annual | " THREE " | 2 5 7 8 | unreadable_rows" },
  { "Year,Flow\n1950,120\n1951,98.5\n1952,1340\n1953,99999\n", "annual | " THREE " | 5 | missing_code" },
  { "Year,Flow\n1950,120\n1951,98.5\n1952,1340\n1953,99999\n1954,9999\n",
    "annual | " THREE " | 5 6 | missing_code missing_code" },
  { "Flow\n12\n14\n\nMean\n13\n", "undated | 1=12 2=14 | 5 6 | missing_flows" },
  { "Event,Flow\n1950q1,12\n1951q3,14\n", "undated | 1=12 2=14 | | times_unread" },
  { "Flow\n12\n14\n9\n30\n7.5\n\n72.5\n", "undated | 1=12 2=14 3=9 4=30 5=7.5 | 8 |" },
  { "Year,Max H,Q\n1950,1.5,120\n1951,1.2,98.5\n1952,4,1340\n", "ask: --column" },
  { "Year,Peak WL,Discharge\n1950,1.5,120\n1951,1.2,98.5\n1952,4,1340\n", "annual | " THREE " | |" },
  { "Year,Mean flow,Annual max\n1950,15,120\n1951,12,98.5\n1952,40,1340\n",
    "annual | " THREE " | | column_assumed" },
  { " ID,Date,Parameter/Paramètre,Value/"
    "Valeur\n99ZZ001,2001-03-12,46,101.5\n99ZZ001,2001-03-12,47,1\n99ZZ001,2001-03-13,47,2\n",
    "series m3/s | 2001-03-12=1 2001-03-13=2 | 2 |" },
  { "STATION_NUMBER,Date,Parameter,Value,Symbol\n99ZZ001,2001-03-12,Level,101.5,NA\n99ZZ001,2001-03-12,Flow,"
    "1,NA\n99ZZ001,2001-03-13,Flow,2,NA\n",
    "series m3/s | 2001-03-12=1 2001-03-13=2 | 2 |" },
  { "Year,Flow\n1950,8000\n1951,9999\n", "annual | 1950=8000 1951=9999 | | possible_missing_code" },
  { "Year,Flow\n1950,120\n1951,98.5\n1952,1340\n\nReturn period,Flood\n10,900\n100,2000\n",
    "annual | " THREE " | 6 7 8 | second_table" },
  { "Year,Flow\n1950,120\n1951,98.5\nYear,Flow\n1952,1340\n", "annual | " THREE " | | tables_joined" },
  { "Year,Flow,Note\n1950,120,\"stray\n1951,98.5,\n1952,1340,quote\"\n", "annual | " THREE " | |" },
  { "Year,Flow,Note\n1950,120,\"two\nlines\"\n1951,,\n", "annual | 1950=120 | 4 | missing_flows" },
  { "Year   Flow  Stage\n1950    120    1.5\n1951           1.2\n1952   1340    4.0\n",
    "annual | 1950=120 1952=1340 | 3 | missing_flows" },
  { "Flow\n12?3\n13\n14\n", "undated | 1=13 2=14 | 2 | unreadable_rows" },
  { "Flow (cfs)\nabout 12\n13\n14\n15\n16\n", "undated cfs | 1=13 2=14 3=15 4=16 | 2 | unreadable_rows" },
  { "Event,Flow\nA,12\nB,14\nMean,13\n", "undated | 1=12 2=14 | 4 |" },
  { "year,flow\n1950,120\n1951,1,340\n", "error: line 3: The row has more cells" },
  { "year,flow,code\n1950,120,\n1951,1,340,\n", "error: line 3: The row has more cells" },
  { "Year,Flow\n1950,NA\n1951,-9999\n", "error: no usable flow" },
  { "1950\n1951\n1952\n1953\n1954\n", "error: a column of years" },
  { "Year,Flow\n", "error: no rows of numbers" },
  { "", "error: empty" },
  { "%PDF-1.4\n1 0 obj", "error: PDF" },
  { "<html><body>1950 120</body></html>", "error: web page" },
  { "level,storage,outflow\n1,0,0\n2,10,5\n3,30,20\n", "error: reservoir" },
  { NULL },
};

static const Case numbers[] = {
  { "1.5\n2.25\n3\n", "undated | 1=1.5 2=2.25 3=3 | |" },
  { "1.5 2.25 3 7 4.5", "undated | 1=1.5 2=2.25 3=3 4=7 5=4.5 | |" },
  { "Q\n152,4\n220\n274,1\n", "undated | 1=152.4 2=220 3=274.1 | |" },
  { "152,4\n98,25\n274,1\n", "undated | 1=152.4 2=98.25 3=274.1 | | one_column_assumed" },
  { "1,152\n2,98\n3,274\n4,12\n", "undated | 1=152 2=98 3=274 4=12 | |" },
  { "Flow\n1950\n2010\n1875\n", "undated | 1=1950 2=2010 3=1875 | |" },
  { "1950 1990\n1951 2100\n1952 1810\n", "annual | 1950=1990 1951=2100 1952=1810 | |" },
  { "1990 1950\n2100 1951\n1810 1952\n", "annual | 1950=1990 1951=2100 1952=1810 | |" },
  { "1950;1,234\n1951;2,500\n", "ask: --decimal" },
  { "1950;1,234\n1951;2,500\n", "annual | 1950=1.234 1951=2.5 | |", { .decimal = "comma" } },
  { "1950;1,234\n1951;2,500\n", "annual | 1950=1234 1951=2500 | |", { .decimal = "point" } },
  { "1950;1,234\n1951;2,5\n", "annual | 1950=1.234 1951=2.5 | |" },
  { "1950;1,234\n1951;0,250\n", "annual | 1950=1.234 1951=0.25 | |" },
  { "1950;1,234\n1951;1,250,000\n", "annual | 1950=1234 1951=1250000 | |" },
  { "1950\t1,234\n1951\t987\n", "annual | 1950=1234 1951=987 | | thousands_assumed" },
  { "1950,1.234\n1951,987\n", "annual | 1950=1.234 1951=987 | |" },
  { "1950,1.234\n1951,987\n1952,640\n1953,712\n1954,455\n1955,830\n", "ask: --decimal" },
  { "Date;Flow (ML);Bureau QCode\n1963-07-05;127,322;A\n1963-07-06;110,500;A\n", "ask: --decimal" },
  { "Year;Q;Stage\n1950;1.234;2,5\n1951;2.500;3,1\n", "annual | 1950=1234 1951=2500 | |" },
  { "1950;1.5\n1951;2,5\n", "annual | 1950=1.5 1951=2.5 | | mixed_decimals" },
  { "1950;1.5\n1951;2,5\n1952;1,234\n", "ask: --decimal" },
  { NULL },
};

#define DAYS "series | 2001-03-12=1 2001-03-13=2 2001-03-14=3 | |"

static const Case dates[] = {
  { "date,q\n2001-03-14,3\n2001-03-13,2\n2001-03-12,1\n", DAYS },
  { "12/03/2001,1\n13/03/2001,2\n14/03/2001,3\n", DAYS },
  { "3/12/2001 12:00:00 AM,1\n3/13/2001 12:00:00 AM,2\n3/14/2001 12:00:00 AM,3\n", DAYS },
  { "12 Mar 2001 1\n13 Mar 2001 2\n14 Mar 2001 3\n", DAYS },
  { "\"March 12, 2001\",1\n\"Tuesday, March 13th, 2001\",2\n14 de marzo de 2001,3\n", DAYS },
  { "11Mar2001 2400;1\n12Mar2001 24:00;2\n14. März 2001;3\n", DAYS },
  { "00:00:00 12/03/2001,1\n0:00 13/03/2001,2\n00:00 14/03/2001,3\n", DAYS },
  { "2001. 03. 12.;1\n13.03.2001 0.00;2\n14.03.2001 00.00.00;3\n", DAYS },
  { "2001年3月12日,1\n2001年03月13日,2\n2001年3月14日 0:00,3\n", DAYS },
  { "20010312 1\n20010313 2\n20010314 3\n", DAYS },
  { "2001 3 12 1\n2001 3 13 2\n2001 3 14 3\n", DAYS },
  { "Day,Month,Year,Flow\n12,3,2001,1\n13,3,2001,2\n14,3,2001,3\n", DAYS },
  { "year,doy,flow\n2001,71,1\n2001,72,2\n2001,73,3\n", DAYS },
  { "Date,Q\n36962,1\n36963,2\n36964,3\n", DAYS " serial_dates" },
  { "12-Mar-01,1\n13-Mar-01,2\n14-Mar-01,3\n", DAYS " century_assumed" },
  { "01/03/12,1\n01/03/13,2\n01/03/14,3\n", "ask: --date-order" },
  { "01/03/12,1\n01/03/13,2\n01/03/14,3\n", DAYS " century_assumed", { .date_order = "ymd" } },
  { "01/02/1950,5\n03/04/1951,6\n", "ask: --date-order" },
  { "01/11/1950,5\n03/04/1952,6\n", "annual | 1951=5 1952=6 | |", { .date_order = "dmy" } },
  { "01/11/1950,5\n03/04/1952,6\n", "annual | 1950=5 1952=6 | |", { .date_order = "mdy" } },
  { "Date (dd/mm/yyyy),Q\n01/11/1950,5\n03/04/1952,6\n", "annual | 1951=5 1952=6 | |" },
  { "01.11.1950;5\n03.04.1952;6\n", "annual | 1951=5 1952=6 | | date_order_assumed" },
  { "13/01/1950,5\n01/13/1951,6\n", "ask: has the day first" },
  { "date,time,q\n6/4/1921,22:00,1\n6/4/1921,23:00,2\n6/5/1921,0:00,3\n6/5/1921,1:00,4\n",
    "series | 1921-06-04T22:00=1 1921-06-04T23:00=2 1921-06-05=3 1921-06-05T01:00=4 | |" },
  { "date,q\n2001-02-28,1\n2001-02-29,2\n2001-03-01,3\n",
    "series | 2001-02-28=1 2001-03-01=3 | 3 | unreadable_rows" },
  { "date,q\n2001-03-12,1\n2001-03-13,2\n2001-03-13,2\n2001-03-14,1\n2001-03-14,3\n",
    "series | 2001-03-12=1 2001-03-13=2 2001-03-14=3 | 4 5 | repeated_times" },
  { "date,q\n1950-03-01,1\n1950-11-05,2\n1952-02-01,3\n", "annual | 1950=1 1951=2 1952=3 | |" },
  { "date,q\n1950-11-01,1\n1951-03-05,2\n1952-02-01,3\n",
    "annual | 1950=1 1951=2 1952=3 | | year_start_inferred" },
  { "date,q\n1950-05-01,1\n1951-05-05,2\n", "annual | 1951=1 1952=2 | |", { .year_start = 4 } },
  { "year,date,q\n1950,1950-03-01,1\n1950,1950-11-05,2\n1952,1952-02-01,3\n",
    "annual | 1950=1 1951=2 1952=3 | | water_years_used" },
  { "year,date,q\n1950,1950-11-01,1\n1951,1952-02-05,2\n", "annual | 1950=1 1951=2 | |" },
  { "date,q\n1950-01-05,1\n1950-02-20,2\n1950-06-01,3\n1951-01-01,4\n1951-01-20,5\n",
    "peaks | 1950=1 1950=2 1950=3 1951=4 1951=5 | | peaks_assumed" },
  { "date,q\nspring,1\nautumn,2\n", "undated | 1=1 2=2 | | times_unread" },
  { "datetime q_cfs\n2001-03-12 01:00 1\n2001-03-12 02:00 2\n",
    "series cfs | 2001-03-12T01:00=1 2001-03-12T02:00=2 | |" },
  { "time_hr,inflow_cfs\n0,15\n0.5,40\n1,20\n", "elapsed cfs | 0=15 0.5=40 1=20 | |" },
  { "t (min);Q\n0;15\n30;40\n90;20\n", "elapsed | 0=15 0.5=40 1.5=20 | |" },
  { "0 15\n6 40\n12 20\n", "elapsed | 0=15 6=40 12=20 | | hours_assumed" },
  { "Time,Q\n22:00,15\n23:00,40\n0:00,20\n", "elapsed | 22=15 23=40 24=20 | |" },
  { NULL },
};

#define WIDE "Year,Upper,Lower\n1950,1,10\n1951,2,\n1952,,30\n"
#define LONG "site,year,q\n007,1950,1\n007,1951,2\nB,1950,10\nB,1951,NA\n"

static const Case stations[] = {
  { WIDE, "ask: --column" },
  { WIDE, "annual | 1950=10 1952=30 | 3 | missing_flows", { .column = "lower" } },
  { WIDE, "annual | 1950=10 1952=30 | 3 | missing_flows", { .column = "3" } },
  { WIDE, "annual | 1950=1 1951=2 | 4 | missing_flows", { .station = "Upper" } },
  { WIDE, "undated | 1=1 2=2 | 4 | missing_flows", { .column = "2", .time_column = "none" } },
  { WIDE, "error: no column “Middle” (--column)", { .column = "Middle" } },
  { "Year,1071,7116\n1950,1,10\n1951,2,20\n", "annual | 1950=10 1951=20 | |", { .station = "7116" } },
  { "Year,A,Year,B\n1950,1,1940,10\n1951,2,1941,20\n,,1942,30\n",
    "annual | 1940=10 1941=20 1942=30 | |",
    { .column = "B" } },
  { "1950 120 1.5\n1951 98 1.2\n", "ask: --column" },
  { LONG, "ask: --station" },
  { LONG, "annual | 1950=1 1951=2 | |", { .station = "7" } },
  { LONG, "annual | 1950=10 | 5 | missing_flows", { .station = "B" } },
  { LONG, "error: no station “C”", { .station = "C" } },
  { "Avon,1950,1\nAvon,1951,2\nTees,1950,10\nTees,1951,20\n",
    "annual | 1950=10 1951=20 | |",
    { .station = "Tees" } },
  { "1950,Avon,1\n1950,Tees,10\n1951,Avon,2\n1951,Tees,20\n",
    "annual | 1950=10 1951=20 | |",
    { .station = "Tees" } },
  { NULL },
};

static void
test_cases (gconstpointer data)
{
  for (const Case *item = data; item->text; item++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new_static (item->text, strlen (item->text));
      g_autofree char *name = g_strescape (item->text, NULL);
      fr_test_expect (bytes, name, &item->options, item->expected);
    }
}

static void
test_wide_characters (void)
{
  static const char *const encodings[] = { "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };
  const char *marked = "\ufeffAño\tCaudal (m³/s)\r\n1950\t120\r\n1951\t98,5\r\n1952\t1340\r\n";
  for (guint i = 0; i < 6; i++)
    {
      gsize size;
      char *text = g_convert (i < 4 ? marked : marked + 3, -1, encodings[i % 4], "UTF-8", NULL, &size, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new_take (text, size);
      fr_test_expect (bytes, encodings[i % 4], NULL, "annual m3/s | " THREE " | |");
    }
}

static void
test_locale (void)
{
  static const Case cases[] = { { "1950\t1.5\n1951\t2.5\n", "annual | 1950=1.5 1951=2.5 | |" },
                                { "1950;1,5\n1951;2,5\n", "annual | 1950=1.5 1951=2.5 | |" },
                                { NULL } };
  test_cases (cases);
  fr_number_set_decimal_comma (TRUE);
  setlocale (LC_NUMERIC, "de_DE.UTF-8"); /* where it is installed */
  test_cases (cases);
  setlocale (LC_NUMERIC, "C");
  fr_number_set_decimal_comma (FALSE);
}

static void
test_trailing_cells (void)
{
  static const Case cases[] = { { "year,flow,,\n1950,120,,\n1951,98.5,,\n1952,1340,,\n,,,\n,,,\n\"\",\"\"\n",
                                  "annual | " THREE " | |" },
                                { "1950;120\n1951;98,5\n1952;1340\n;\n ; \n\n", "annual | " THREE " | |" },
                                { "1950\t120\n1951\t98.5\n1952\t1340\n\t\t\n\t\n", "annual | " THREE " | |" },
                                { NULL } };
  test_cases (cases);
}

static void
test_identical_rows (void)
{
  g_autoptr (FrRecord) record =
      fr_import_file (fr_test_write ("twice.csv", "year,flow\n1950,7\n1950,7\n"), NULL, NULL);
  g_autoptr (FrRecord) edited = fr_record_copy (record);
  g_array_index (edited->peaks, FrPeak, 1).flow = 9;
  fr_record_sort (edited);
  for (guint i = 0; i < 2; i++)
    {
      g_assert_cmpuint (g_array_index (edited->peaks, FrPeak, i).line, ==, i + 2);
      g_assert_cmpfloat (g_array_index (edited->peaks, FrPeak, i).flow, ==, i ? 9 : 7);
      g_assert_cmpfloat (g_array_index (record->peaks, FrPeak, i).flow, ==, 7);
    }
}

static void
test_all_stations (void)
{
  g_autoptr (GPtrArray) wide = fr_import_stations (fr_test_write ("wide.csv", WIDE), NULL, NULL);
  g_assert_cmpuint (wide->len, ==, 2);
  g_autofree char *lower = fr_test_describe (wide->pdata[1]);
  g_assert_cmpstr (((FrRecord *) wide->pdata[1])->station, ==, "Lower");
  g_assert_cmpstr (lower, ==, "annual | 1950=10 1952=30 | 3 | missing_flows");

  g_autoptr (GPtrArray) tall =
      fr_import_stations (fr_test_write ("long.csv", LONG "C,1950,\nC,1951,\n"), NULL, NULL);
  g_assert_cmpuint (tall->len, ==, 3);
  g_assert_cmpuint (((FrRecord *) tall->pdata[0])->peaks->len, ==, 2);
  g_assert_true (fr_warnings_has (((FrRecord *) tall->pdata[2])->warnings, "station_unreadable"));
}

static void
test_volumes (void)
{
  g_autoptr (FrRecord) record = fr_import_file (
      fr_test_write ("volumes.csv", "year;peak;volume (hm3)\n1951;20;2,5\n1950;10;0\n1952;30;\n"), NULL,
      NULL);
  g_assert_cmpuint (record->presets->len, ==, 2);
  g_assert_cmpstr (g_array_index (record->presets, FrPreset, 0).text, ==, "1950:0,1951:2.5");
  g_assert_cmpstr (g_array_index (record->presets, FrPreset, 1).text, ==, "hm3");
}

static void
test_number_table (void)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FrNumberTable) table = fr_import_numbers (
      fr_test_write (
          "dam.csv",
          "Test dam\n;Level;Storage;Outflow\n;(m);(hm3);(m3/s)\n;29,5;0;0\n;30;1.250,5;\nSource: none\n"),
      NULL, NULL);
  g_assert_cmpuint (table->rows, ==, 2);
  g_assert_cmpuint (table->columns, ==, 3);
  g_assert_cmpstr (table->headers[1], ==, "Storage (hm3)");
  g_assert_cmpuint (table->lines[1], ==, 5);
  g_assert_true (table->cells[0] == 29.5 && table->cells[4] == 1250.5 && isnan (table->cells[5]));

  g_autoptr (FrNumberTable) bare =
      fr_import_numbers (fr_test_write ("bare.csv", "10,5\n25,70\n"), NULL, NULL);
  g_assert_true (bare->columns == 2 && bare->cells[3] == 70 && !*bare->headers[0]);

  g_assert_null (
      fr_import_numbers (fr_test_write ("slip.csv", "z,s,q\n1,0,0\n2,1O,5\n3,20,9\n"), NULL, &error));
  g_assert_nonnull (strstr (error->message, "line 3: “1O”"));
}

static void
test_preview (void)
{
  const char *path = fr_test_write ("preview.csv", "Title\nDate;A;B\n01/02/1950;1,5;7\n03/04/1951;2,5;8\n");
  FrImportOptions options = { 0 };
  g_autoptr (FrPreview) first = fr_preview_file (path, &options);
  g_assert_null (first->record);
  g_assert_cmpint (first->open, ==, FR_ASK_COLUMN);
  g_assert_cmpint (first->time_column, ==, 0);
  g_assert_cmpuint (first->rows->len, ==, 4);
  g_assert_false (g_array_index (first->rows, FrPreviewRow, 1).data);
  g_assert_cmpstr (g_array_index (first->rows, FrPreviewRow, 2).cells[1], ==, "1,5");

  options.column = g_array_index (first->columns.items, FrPreviewItem, 1).key;
  g_autoptr (FrPreview) second = fr_preview_file (path, &options);
  g_assert_cmpint (second->open, ==, FR_ASK_DATE_ORDER);

  options.date_order = "dmy";
  g_autoptr (FrPreview) third = fr_preview_file (path, &options);
  g_assert_no_error (third->error);
  g_assert_cmpint (third->columns.chosen, ==, 1);
  g_assert_cmpstr (third->decimal, ==, "comma");
  g_assert_cmpuint (third->record->peaks->len, ==, 2);
}

static void
expect_of_filled (gsize size, char fill, const char *expected)
{
  g_autoptr (GBytes) bytes = g_bytes_new_take (g_strnfill (size, fill), size);
  fr_test_expect (bytes, "filled", NULL, expected);
}

static void
test_limits (void)
{
  expect_of_filled (1000001, '1', "error: line 1: The line is longer");
  expect_of_filled (20000001, '\n', "error: more than 20 million rows");
  fr_test_expect (NULL, fr_test_scratch ("absent.csv"), NULL, "error: cannot be read");
  fr_test_expect (NULL, fr_test_source ("tests"), NULL, "error: folder");

  g_autoptr (GString) row = g_string_new (NULL);
  for (int i = 0; i < 4097; i++)
    g_string_append (row, "1;");
  fr_test_expect (NULL, fr_test_write ("row.csv", row->str), NULL, "error: more than 4096 cells");

  FrJob job = FR_JOB_INIT;
  g_autoptr (GError) error = NULL;
  fr_job_cancel (&job);
  g_assert_null (
      fr_import_file (fr_test_write ("cancel.csv", WIDE), &(FrImportOptions){ .job = &job }, &error));
  g_assert_error (error, FR_ERROR, FR_ERROR_CANCELLED);
}

static void
test_yearbook (void)
{
  g_autoptr (GString) text =
      g_string_new ("ID,PARAM,YEAR,DD,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n");
  for (int day = 1; day <= 31; day++)
    {
      g_string_append_printf (text, "99ZZ001,1,2000,%d", day);
      for (int month = 1; month <= 12; month++)
        g_string_append_printf (text, day <= g_date_get_days_in_month (month, 2000) ? ",%d" : ",",
                                100 * month + day);
      g_string_append_c (text, '\n');
    }
  g_autoptr (FrRecord) record = fr_import_file (fr_test_write ("yearbook.csv", text->str), NULL, NULL);
  g_assert_true (record->flows->len == 366 && record->set_aside->len == 0);
  for (guint i = 0; i < 366; i++)
    {
      FrDate date = fr_time_to_date (g_array_index (record->times, gint64, i));
      g_assert_cmpfloat (g_array_index (record->flows, double, i), ==, 100 * date.month + date.day);
    }
}

/* Taken as annual peaks, a year of days would give a design flood. */
static void
test_unread_dates (void)
{
  GString *text = g_string_new ("Date,Flow\n");
  for (int day = 1; day <= 365; day++)
    g_string_append_printf (text, "2001d%03d,%d.5\n", day, day % 17);
  g_autoptr (GBytes) bytes = g_string_free_to_bytes (text);
  fr_test_expect (bytes, "days.csv", NULL, "ask: --time-column none");
  g_autoptr (FrRecord) record =
      fr_import_bytes (bytes, "days.csv", &(FrImportOptions){ .time_column = "none" }, NULL);
  g_assert_cmpuint (record->peaks->len, ==, 365);
}

int
main (int argc, char **argv)
{
  fr_test_init (&argc, &argv);
  g_test_add_data_func ("/import/spellings", spellings, test_cases);
  g_test_add_data_func ("/import/unused-rows", unused_rows, test_cases);
  g_test_add_data_func ("/import/numbers", numbers, test_cases);
  g_test_add_data_func ("/import/dates", dates, test_cases);
  g_test_add_data_func ("/import/stations", stations, test_cases);
  g_test_add_func ("/import/wide-characters", test_wide_characters);
  g_test_add_func ("/import/locale", test_locale);
  g_test_add_func ("/import/trailing-cells", test_trailing_cells);
  g_test_add_func ("/import/identical-rows", test_identical_rows);
  g_test_add_func ("/import/all-stations", test_all_stations);
  g_test_add_func ("/import/yearbook", test_yearbook);
  g_test_add_func ("/import/volumes", test_volumes);
  g_test_add_func ("/import/number-table", test_number_table);
  g_test_add_func ("/import/preview", test_preview);
  g_test_add_func ("/import/limits", test_limits);
  g_test_add_func ("/import/unread-dates", test_unread_dates);
  return g_test_run ();
}
