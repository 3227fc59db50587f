ReadPackage("belitskii", "gap/belitskii.gd");
