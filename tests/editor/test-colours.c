/* Highlighting, and whether its colours can be read.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <math.h>

#include "core/machine-list.h"
#include "editor/editing.h"

static double
linear (double channel)
{
  return channel <= 0.04045 ? channel / 12.92 : pow ((channel + 0.055) / 1.055, 2.4);
}

/* WCAG's relative luminance, with the flare that its contrast ratio adds. */
static double
get_light (GtkSourceStyleScheme *scheme, const char *style, const char *property)
{
  g_autofree char *name = NULL;
  GdkRGBA colour;

  g_object_get (gtk_source_style_scheme_get_style (scheme, style), property, &name, NULL);
  g_assert_true (gdk_rgba_parse (&colour, name));
  return 0.2126 * linear (colour.red) + 0.7152 * linear (colour.green) +
         0.0722 * linear (colour.blue) + 0.05;
}

static void
assert_contrast (GtkSourceStyleScheme *scheme, const char *ink, const char *paper)
{
  const char *id = gtk_source_style_scheme_get_id (scheme);
  double ratio = get_light (scheme, ink, "foreground") / get_light (scheme, paper, "background");

  if (MAX (ratio, 1 / ratio) < (g_str_has_suffix (id, "contrast") ? 7 : 4.5))
    g_error ("In %s, %s on %s has a contrast of %.1f", id, ink, paper, MAX (ratio, 1 / ratio));
}

static void
test_contrast (void)
{
  GtkSourceStyleSchemeManager *schemes = gtk_source_style_scheme_manager_get_default ();
  const char *const *ids = gtk_source_style_scheme_manager_get_scheme_ids (schemes);
  g_auto (GStrv) styles =
      gtk_source_language_get_style_ids (gtk_source_language_manager_get_language (
          gtk_source_language_manager_get_default (), "assembly"));

  g_assert_cmpuint (g_strv_length ((char **) ids), ==, 4);
  for (; *ids != NULL; ids++)
    {
      GtkSourceStyleScheme *scheme = gtk_source_style_scheme_manager_get_scheme (schemes, *ids);

      assert_contrast (scheme, "text", "current-line");
      assert_contrast (scheme, "line-numbers", "line-numbers");
      assert_contrast (scheme, "search-match", "search-match");
      for (char **style = styles; *style != NULL; style++)
        {
          assert_contrast (scheme, *style, "text");
          assert_contrast (scheme, *style, "current-line");
        }
    }
}

static gboolean
is_bold (const GtkTextIter *place)
{
  g_autoptr (GSList) tags = gtk_text_iter_get_tags (place);
  int weight = PANGO_WEIGHT_NORMAL;

  for (const GSList *tag = tags; tag != NULL && weight != PANGO_WEIGHT_BOLD; tag = tag->next)
    g_object_get (tag->data, "weight", &weight, NULL);
  return weight == PANGO_WEIGHT_BOLD;
}

static void
test_every_machine (void)
{
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      g_autofree char *name = g_strconcat ("a", (*machine)->source_extension, NULL);
      g_autofree char *text = g_strconcat (" ", (*machine)->get_instruction (0)->mnemonic, NULL);
      GtkTextIter place;

      edit (name, text);
      gtk_text_buffer_get_iter_at_offset (GTK_TEXT_BUFFER (document), &place, 1);
      WAIT_UNTIL (is_bold (&place));
    }
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/colours/contrast", test_contrast);
  g_test_add_func ("/colours/every-machine", test_every_machine);
  return harness_run ();
}
