"""Runs the scripts of a package.json on declared files alone, as a build step or as a test."""

load("//tools/scripts/private:deploy.bzl", _package_deploy = "package_deploy")
load("//tools/scripts/private:generated_files.bzl", _generated_files_test = "generated_files_test")
load("//tools/scripts/private:script_binary.bzl", _package_script_binary = "package_script_binary")
load("//tools/scripts/private:script_macros.bzl", _package_script = "package_script", _package_script_test = "package_script_test")
load("//tools/scripts/private:tsc_check.bzl", _tsc_test = "tsc_test")
load("//tools/scripts/private:workspace_package.bzl", _workspace_package = "workspace_package", _workspace_root = "workspace_root")

workspace_package = _workspace_package
workspace_root = _workspace_root
package_script = _package_script
package_script_test = _package_script_test
tsc_test = _tsc_test
generated_files_test = _generated_files_test
package_script_binary = _package_script_binary
package_deploy = _package_deploy
