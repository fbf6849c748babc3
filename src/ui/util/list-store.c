/* Updates a GListStore with as little disturbance to its views as possible.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/list-store.h"

static gboolean
holds_at (GListStore *store, guint position, gpointer item)
{
  g_autoptr (GObject) found = g_list_model_get_item (G_LIST_MODEL (store), position);

  return found == item;
}

void
b32_list_store_assign (GListStore *store, GPtrArray *items)
{
  guint start = 0;
  guint old_end;
  guint new_end;

  g_return_if_fail (G_IS_LIST_STORE (store));
  g_return_if_fail (items != NULL);

  old_end = g_list_model_get_n_items (G_LIST_MODEL (store));
  new_end = items->len;
  while (start < MIN (old_end, new_end) && holds_at (store, start, items->pdata[start]))
    start++;
  for (; start < MIN (old_end, new_end) && holds_at (store, old_end - 1, items->pdata[new_end - 1]);
       old_end--)
    new_end--;

  if (start < MAX (old_end, new_end))
    g_list_store_splice (store, start, old_end - start,
                         new_end > start ? &items->pdata[start] : NULL, new_end - start);
}
