/* Highest density regions (Hyndman, 1996) of a large sample, from a binned Gaussian kernel density.  A region
 * is where the density is above the value that its share of the sample reaches. */
#pragma once

#include <glib.h>

typedef struct
{
  double x, y;
} FrXY;

typedef struct FrHdr FrHdr;

/* Of values on a line.  Infinite ones count towards the shares, and lie outside every region. */
FrHdr *fr_hdr_new (const double *values, gsize n);

/* Of points in a plane.  The kernel has the shape of their covariance. */
FrHdr *fr_hdr_new_plane (const FrXY *points, gsize n);

void fr_hdr_free (FrHdr *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrHdr, fr_hdr_free)

/* NaN if no value is finite. */
FrXY fr_hdr_mode (const FrHdr *self);

/* The region on a line, as intervals from x to y in FrXY; none if too few values are finite. */
GArray *fr_hdr_intervals (const FrHdr *self, double share);

/* The region in a plane, as closed outlines in FrXY, each followed by a NaN. */
GArray *fr_hdr_outlines (const FrHdr *self, double share);
