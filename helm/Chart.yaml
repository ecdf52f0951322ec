apiVersion: v2
name: runoff
description: A stateless service for non-life loss reserving
type: application
version: 0.2.0
appVersion: "0.2.0"
# The pause before a pod stops uses the sleep action.
kubeVersion: ">=1.30.0-0"
