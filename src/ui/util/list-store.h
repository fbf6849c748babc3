/* Updates a GListStore with as little disturbance to its views as possible.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

/* Makes @store hold @items. Those at both ends that it already holds are left in place, so their
 * rows keep the focus. */
void b32_list_store_assign (GListStore *store, GPtrArray *items);
