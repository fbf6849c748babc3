/* Hash tables of names.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/name-table.h"

static guint
hash_folded (gconstpointer name)
{
  guint hash = 5381;

  /* Setting bit $20 folds an ASCII letter to lower case. */
  for (const guchar *at = name; *at != '\0'; at++)
    hash = hash * 33 + (*at | 0x20U);

  return hash;
}

static gboolean
equal_folded (gconstpointer a, gconstpointer b)
{
  return g_ascii_strcasecmp (a, b) == 0;
}

GHashTable *
b32_name_table_new (gboolean ignore_case)
{
  return ignore_case ? g_hash_table_new (hash_folded, equal_folded)
                     : g_hash_table_new (g_str_hash, g_str_equal);
}
