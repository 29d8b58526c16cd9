race_sources = files('check-races.c')
race_link_args = []
if get_option('b_sanitize') == 'thread'
  race_sources += files('fr-visible-locks.c')
  foreach name : ['mutex_lock', 'mutex_unlock', 'cond_wait', 'once_impl', 'once_init_enter', 'once_init_leave',
                  'thread_pool_new', 'thread_pool_push', 'atomic_rc_box_release_full', 'ptr_array_unref',
                  'ptr_array_add', 'array_append_vals', 'hash_table_add', 'hash_table_insert',
                  'hash_table_remove_all', 'hash_table_lookup', 'hash_table_lookup_extended']
    race_link_args += '-Wl,--wrap=g_' + name
  endforeach
endif
executable('check-races', race_sources, link_args: race_link_args, dependencies: output_dep)
