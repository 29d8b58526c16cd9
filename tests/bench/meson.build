executable('bench-fits', 'bench-fits.c', dependencies: support_dep)
