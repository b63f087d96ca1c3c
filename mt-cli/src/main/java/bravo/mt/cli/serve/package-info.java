/** The command that starts the server: {@link ServeCommand}. */
package bravo.mt.cli.serve;
