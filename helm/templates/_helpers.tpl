{{- define "runoff.name" -}}
{{- default .Chart.Name .Values.nameOverride | trunc 63 | trimSuffix "-" }}
{{- end }}

{{/* Short enough for the suffix of the management service. */}}
{{- define "runoff.fullname" -}}
{{- $name := include "runoff.name" . }}
{{- $joined := ternary .Release.Name (printf "%s-%s" .Release.Name $name) (contains $name .Release.Name) }}
{{- default $joined .Values.fullnameOverride | trunc 52 | trimSuffix "-" }}
{{- end }}

{{- define "runoff.selector" -}}
app.kubernetes.io/name: {{ include "runoff.name" . | quote }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "runoff.labels" -}}
{{ include "runoff.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_" }}
{{- end }}

{{- define "runoff.metadata" -}}
name: {{ include "runoff.fullname" . }}
labels:
  {{- include "runoff.labels" . | nindent 2 }}
{{- end }}

{{- define "runoff.serviceAccount" -}}
{{- $account := default dict .Values.serviceAccount }}
{{- if $account.name }}{{ $account.name }}{{ else if $account.create }}{{ include "runoff.fullname" . }}{{ end }}
{{- end }}

{{/* The service's settings, as JSON: unlike YAML, it writes a million without an exponent. */}}
{{- define "runoff.settings" -}}
{{- $runoff := dict "cors" .Values.cors }}
{{- with .Values.limits }}{{ $_ := set $runoff "limits" . }}{{ end }}
{{- with .Values.capacity }}{{ $_ := set $runoff "capacity" . }}{{ end }}
{{- $auth := .Values.auth }}
{{- if and $auth.publicKey (or $auth.issuerUri $auth.jwkSetUri) }}
{{- fail "give auth.publicKey, or auth.issuerUri and auth.jwkSetUri, but not both" }}
{{- end }}
{{- if and $auth.requiredScope (not (or $auth.publicKey $auth.issuerUri $auth.jwkSetUri)) }}
{{- fail "auth.requiredScope needs auth.issuerUri, auth.jwkSetUri or auth.publicKey" }}
{{- end }}
{{- with $auth.requiredScope }}{{ $_ := set $runoff "auth" (dict "required-scope" .) }}{{ end }}
{{- $jwt := dict "audiences" $auth.audiences }}
{{- with $auth.issuerUri }}{{ $_ := set $jwt "issuer-uri" . }}{{ end }}
{{- with $auth.jwkSetUri }}{{ $_ := set $jwt "jwk-set-uri" . }}{{ end }}
{{- if $auth.publicKey }}{{ $_ := set $jwt "public-key-location" "file:/config/public.pem" }}{{ end }}
{{- $settings := dict "runoff" $runoff "spring.security.oauth2.resourceserver.jwt" $jwt }}
{{- with $auth.caFile }}{{ $_ := set $settings "spring.ssl.bundle.pem.issuer.truststore.certificate" (printf "file:%s" .) }}{{ end }}
{{- if .Values.ingress.enabled }}
{{- with default "/" .Values.ingress.path | trimSuffix "/" }}{{ $_ := set $settings "server.servlet.context-path" . }}{{ end }}
{{- end }}
{{- if ne .Values.logFormat "plain" }}{{ $_ := set $settings "logging.structured.format.console" .Values.logFormat }}{{ end }}
{{- toPrettyJson $settings }}
{{- end }}

{{/* A duration such as 2m, in whole seconds. */}}
{{- define "runoff.seconds" -}}
{{- $millis := get (dict "ms" 1 "s" 1000 "m" 60000 "h" 3600000) (regexFind "[a-z]+" .) }}
{{- div (add (mul (atoi (regexFind "[0-9]+" .)) $millis) 999) 1000 }}
{{- end }}

{{/* Long enough for a request that waits its longest, and then works until the deadline. */}}
{{- define "runoff.gracePeriod" -}}
{{- $patience := include "runoff.seconds" (default "30s" (default dict .Values.capacity).patience) }}
{{- $deadline := include "runoff.seconds" (default "60s" (default dict .Values.limits).deadline) }}
{{- add 40 (atoi $patience) (atoi $deadline) }}
{{- end }}
