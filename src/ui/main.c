/* Starts the IDE.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/i18n.h"
#include "ui/application.h"

int
main (int argc, char **argv)
{
  g_autoptr (B32Application) application = NULL;

  b32_i18n_init ();
  application = b32_application_new ();

  return g_application_run (G_APPLICATION (application), argc, argv);
}
