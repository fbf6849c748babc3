/* The menus that are made from the list of machines or from a table.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/menus.h"

#include <glib/gi18n.h>

#include "core/machine-list.h"
#include "ui/util/format.h"
#include "ui/util/menu.h"

static GMenu *
add_section (GMenu *menu)
{
  g_autoptr (GMenu) section = g_menu_new ();

  g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
  return section;
}

GMenuModel *
b32_menu_for_new (void)
{
  GMenu *menu = g_menu_new ();

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      /* Translators: %s is the name of a machine. */
      g_autofree char *label = g_strdup_printf (_ ("%s Program"), (*machine)->name);

      b32_menu_append (menu, label, "app.new-program", g_variant_new_string ((*machine)->id));
    }

  return G_MENU_MODEL (menu);
}

static void
add_samples (GMenu *menu, const B32Machine *machine)
{
  for (const B32Sample *sample = machine->samples; sample->file != NULL; sample++)
    b32_menu_append (menu, _ (sample->title), "app.sample",
                     g_variant_new_take_string (g_strjoin ("/", machine->id, sample->file, NULL)));
}

/* The default machine's samples are in plain view, and the others' one level down. */
GMenuModel *
b32_menu_for_samples (void)
{
  const B32Machine *const *machine = b32_machine_list ();
  GMenu *menu = g_menu_new ();
  GMenu *others;

  add_samples (add_section (menu), *machine++);
  for (others = add_section (menu); *machine != NULL; machine++)
    {
      g_autoptr (GMenu) submenu = g_menu_new ();

      add_samples (submenu, *machine);
      g_menu_append_submenu (others, (*machine)->name, G_MENU_MODEL (submenu));
    }

  return G_MENU_MODEL (menu);
}

static void
add_speeds (GMenu *section, const double *speeds, gsize n_speeds)
{
  for (gsize i = 0; i < n_speeds; i++)
    {
      g_autofree char *label = b32_format_speed (speeds[i]);

      b32_menu_append (section, label, "win.speed", g_variant_new_double (speeds[i]));
    }
}

GMenuModel *
b32_menu_for_speeds (void)
{
  static const double real_time[] = { 0 };
  static const double fast[] = { 1000000, 100000, 1000, 100, 10 };
  static const double slow[] = { 4, 2, 1, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5 };
  GMenu *menu = g_menu_new ();

  add_speeds (add_section (menu), real_time, G_N_ELEMENTS (real_time));
  add_speeds (add_section (menu), fast, G_N_ELEMENTS (fast));
  add_speeds (add_section (menu), slow, G_N_ELEMENTS (slow));
  g_menu_append (add_section (menu), _ ("_Other…"), "win.other-speed");

  return G_MENU_MODEL (menu);
}
